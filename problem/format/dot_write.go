package format

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

func writeDOT(w *bufio.Writer, in *problem.Instance) error {
	ids, err := spellAll(in, dotID)
	if err != nil {
		return err
	}
	l, title := listOf(in), "cheap"
	if !in.TwoValued() {
		title = "weighted"
	}
	put(w, "// ", l.mark, "\ngraph ", title, " {\n\t", ids[problem.Root], " [peripheries=2];\n")
	l.putPlaces(w, "\t// ")
	for v, id := range ids {
		if label := dotLabel(in.Name(v)); label != "" || v != problem.Root && !l.joined[v] {
			put(w, "\t", id, label, ";\n")
		}
	}
	for e, weight := range l.edges(" [weight=", "]") {
		put(w, "\t", ids[e.U], " -- ", ids[e.V], weight, ";\n")
	}
	put(w, "}\n")
	return nil
}

// dotID quotes a name. DOT has no escape for a backslash, so one that would take
// the next character with it needs the other kind of quotes, <…>.
func dotID(name string) (string, error) {
	if err := checkPrintable(name); err != nil {
		return "", err
	}
	for _, id := range []string{`"` + strings.ReplaceAll(name, `"`, `\"`) + `"`, "<" + name + ">"} {
		if read, n := cutDOTString([]byte(id)); read == name && n == len(id) {
			return id, nil
		}
	}
	return "", fmt.Errorf("the name %s cannot be written in DOT; pace takes any name", text.Quote(name))
}

// dotLabel returns the attribute that makes Graphviz show a name as it is, or ""
// if it has nothing that a label would take for an escape or an entity.
func dotLabel(name string) string {
	if !strings.ContainsAny(name, `\&`) && !strings.HasPrefix(name, "%") {
		return ""
	}
	return ` [label="` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace(name) + `"]`
}
