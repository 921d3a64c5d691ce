package seed

import "testing"

// Stored studies depend on these values.
func TestOutputNeverChanges(t *testing.T) {
	if got := Rand(1).Uint64(); got != 16388766579851142707 {
		t.Errorf("Rand(1) begins with %d", got)
	}
	if got := Derive(1, "hub", "8"); got != 930436661546069 {
		t.Errorf(`Derive(1, "hub", "8") = %d`, got)
	}
}

func TestLabelsDoNotRunTogether(t *testing.T) {
	if Derive(1, "1", "23") == Derive(1, "12", "3") {
		t.Error("two identities share a seed")
	}
}
