package release

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// prose are the fields that people read, or that name the build.
var prose = []string{"statement", "message", "caption", "coverage", "label", "details", "program"}

// keeps reports a released value that got lacks. JSON may gain fields, and a written
// CSV file columns. Other output must be the same bytes, unless it is for people: that
// of a command which writes to --out.
func keeps(name string, released, got []byte) error {
	switch {
	case strings.Contains(name, "json"):
		return keepsJSON("", released, got)
	case strings.HasPrefix(name, "< ") && strings.HasSuffix(name, ".csv"):
		return keepsColumns(released, got)
	case strings.Contains(name, " --out ") || bytes.Equal(released, got):
		return nil
	}
	return fmt.Errorf("released:\n%s\ngot:\n%s", released, got)
}

func keepsJSON(path string, released, got json.RawMessage) error {
	var fields, gotFields map[string]json.RawMessage
	var list, gotList []json.RawMessage
	var errs []error
	switch {
	case json.Unmarshal(released, &fields) == nil && fields != nil && json.Unmarshal(got, &gotFields) == nil:
		for _, key := range slices.Sorted(maps.Keys(fields)) {
			if _, present := gotFields[key]; !present || !slices.Contains(prose, key) {
				errs = append(errs, keepsJSON(path+"."+key, fields[key], gotFields[key]))
			}
		}
	case json.Unmarshal(released, &list) == nil && list != nil && json.Unmarshal(got, &gotList) == nil && gotList != nil && len(list) == len(gotList):
		for i := range list {
			errs = append(errs, keepsJSON(fmt.Sprintf("%s[%d]", path, i), list[i], gotList[i]))
		}
	case !sameValue(string(released), string(got)):
		return fmt.Errorf("%s was %.200s, and is %.200s", path, released, got)
	}
	return errors.Join(errs...)
}

// sameValue lets the last digits of a statistic differ, as they do between processors.
func sameValue(released, got string) bool {
	x, errX := strconv.ParseFloat(released, 64)
	y, errY := strconv.ParseFloat(got, 64)
	return released == got || errX == nil && errY == nil && strings.Contains(released+got, ".") && math.Abs(x-y) <= 1e-11*math.Abs(x)
}

func keepsColumns(released, got []byte) error {
	rows, err := csv.NewReader(bytes.NewReader(released)).ReadAll()
	gotRows, gotErr := csv.NewReader(bytes.NewReader(got)).ReadAll()
	if err != nil || gotErr != nil || len(rows) != len(gotRows) {
		return errors.Join(err, gotErr, fmt.Errorf("%d rows were released, and there are %d", len(rows), len(gotRows)))
	}
	for i, row := range rows {
		for j, cell := range row {
			if j >= len(gotRows[i]) || cell != gotRows[i][j] && (i == 0 || rows[0][j] != "version") {
				return fmt.Errorf("line %d, column %s was %q; the line is %q", i+1, rows[0][j], cell, gotRows[i])
			}
		}
	}
	return nil
}

func TestAChangedValueIsFoundAndANewFieldIsNot(t *testing.T) {
	for _, c := range []struct {
		name, released, got string
		kept                bool
	}{
		{"$ --json", `{"a":[1,{"b":2}],"label":"x"}`, `{"label":"y","c":0,"a":[1,{"b":2,"d":1}]}`, true},
		{"$ --json", `{"a":[1,{"b":2}]}`, `{"a":[1,{"b":3}]}`, false},
		{"$ --json", `{"a":[1]}`, `{"a":[1,2]}`, false},
		{"$ --json", `{"a":[]}`, `{"a":null}`, false},
		{"$ --json", `{"a":null}`, `{}`, false},
		{"$ --json", `{"label":"x"}`, `{}`, false},
		{"$ --json", `{"a":1000000000000001}`, `{"a":1000000000000002}`, false},
		{"$ --json", `{"a":0.30000000000000004}`, `{"a":0.3}`, true},
		{"$ --json", `{"a":0.3000001}`, `{"a":0.3}`, false},
		{"< a.csv", "a,version\n1,x\n", "a,version,b\n1,y,2\n", true},
		{"< a.csv", "a,b\n1,2\n", "a,b\n1,3\n", false},
		{"< a.csv", "a,b\n1,2\n", "a\n1\n", false},
		{"< a.csv", "a\n1\n", "a\n", false},
		{"$ generate", "r 1\n", "r 2\n", false},
	} {
		if err := keeps(c.name, []byte(c.released), []byte(c.got)); (err == nil) != c.kept {
			t.Errorf("%s against %s: got %v", c.got, c.released, err)
		}
	}
}
