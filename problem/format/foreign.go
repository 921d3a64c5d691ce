package format

import (
	"bytes"

	"github.com/twohop/twohop/problem/format/internal/text"
)

// foreignFormats are the beginnings, in lower case, of formats that are not read,
// and would make nonsense if they were taken for a table.
var foreignFormats = []struct{ prefix, name string }{
	{"{", "JSON"},
	{"[", "JSON"},
	{"*vertices", "Pajek's"},
	{"*network", "Pajek's"},
	{"leda.graph", "LEDA's"},
	{"dl n", "UCINET's"},
	{"nodedef>", "GDF"},
	{"33d32945", "SteinLib's"},
	{`\ `, "LP"},
	{"version https://git-lfs", "that of a Git LFS pointer"},
}

func (r *reader) refuseForeign() {
	for line := range r.Head() {
		if len(text.Words(nil, line)) == 7 && bytes.HasPrefix(line, []byte("# GMT ")) {
			r.Fail(0, "this is how networkx begins an adjacency list, which is not read; write the graph with write_edgelist")
		}
		if line[0] != '%' && line[0] != '#' {
			break
		}
	}
	line := r.First("%#")
	line = bytes.ToLower(line[:min(len(line), 100)])
	for _, f := range foreignFormats {
		if bytes.HasPrefix(line, []byte(f.prefix)) {
			r.Fail(0, "the format seems to be %s, which is not read; if this is a list of edges, pass --input-format edgelist", f.name)
		}
	}
}
