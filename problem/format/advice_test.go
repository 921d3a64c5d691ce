package format_test

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/problem/format"
)

// withFlags returns the options that the command line gives for the flags.
func withFlags(t *testing.T, flags string) (o format.Options) {
	for flag := range strings.SplitSeq(" "+flags, " --") {
		switch name, value, _ := strings.Cut(flag, " "); name {
		case "":
		case "input-format":
			o.Format = format.Format(value)
		case "root":
			o.Root = value
		case "new-root":
			o.NewRoot = true
		case "unweighted":
			o.Unweighted = true
		case "cheap-up-to":
			x, _ := strconv.ParseFloat(value, 64)
			o.CheapUpTo = &x
		case "missing":
			o.Missing = value
		case "weight-column":
			o.WeightColumn = value
		case "encoding":
			o.Encoding = value
		default:
			t.Fatalf("unknown flag %q", flag)
		}
	}
	return o
}

// Each file gets an error or a note with the advice. To follow it is to read the file
// with other flags, or to mend it.
func TestAdviceLeadsToTheGraph(t *testing.T) {
	const (
		roads, towns = "r a 3\na b 0.5\n", "town,x,y\nr,0,0\na,3,4\nb,3,9\n"
		banner, path = "%%MatrixMarket matrix coordinate pattern symmetric\n", "1 2 3: 1-2 2-3"
		list, named  = "--input-format edgelist", "r a b: r-a a-b"
		saved        = "source,target\nr,a\na,b\n"
	)
	for _, c := range []struct{ file, flags, advice, then, mended, want string }{
		{file: roads, advice: "--unweighted", then: "--unweighted", want: named},
		{file: roads, advice: "--cheap-up-to X", then: "--cheap-up-to 1", want: "r a b: a-b"},
		{file: roads, advice: "--missing never", then: "--missing never", want: "r a b: r-a=3 a-b=0.5"},
		{file: roads, advice: "--missing path", then: "--missing path", want: "r a b: r-a=3 r-b=3.5 a-b=0.5"},
		{file: roads, advice: "--missing W", then: "--missing 9", want: "r a b: r-a=3 r-b=9 a-b=0.5"},
		{file: "r a -1\na b 1\n", advice: "--unweighted", then: "--unweighted", want: named},
		{file: "r a 1x\na b 1\n", advice: "--unweighted", then: "--unweighted", want: named},
		{file: "a b 0.5\n", flags: "--new-root", advice: "--missing W", then: "--new-root --missing 4", want: "r a b: r-a=4 r-b=4 a-b=0.5"},
		{file: "a b 0.5\n", flags: "--new-root --missing path", advice: "--root NAME", then: "--root b", want: "b a: b-a=0.5"},
		{file: "a b\n", advice: "--root NAME", then: "--root b", want: "b a: b-a"},
		{file: "a b\n", advice: "--new-root", then: "--new-root", want: "r a b: a-b"},
		{file: "r a\na b\n", flags: "--cheap-up-to 5", advice: "leave it out", want: named},
		{file: "from,to,km\nr,a,0.5\n", advice: "--weight-column", then: "--weight-column km", want: "r a: r-a=0.5"},
		{file: "r a {'km': 0.5}\n", advice: "--weight-column", then: "--weight-column km", want: "r a: r-a=0.5"},
		{file: "from,to,km,min\nr,a,3,9\na,b,9,3\n", flags: "--cheap-up-to 5", advice: "--weight-column NAME", then: "--cheap-up-to 5 --weight-column min", want: "r a b: a-b"},
		{file: "from,to,cost,min\nr,a,3,9\na,b,9,3\n", flags: "--cheap-up-to 5", advice: "--weight-column", then: "--cheap-up-to 5 --weight-column min", want: "r a b: a-b"},
		{file: ",r,a,b\nr,0,3,0\na,3,0,4\nb,0,4,0\n", advice: "write inf in its place, and pass --missing never", then: "--missing never", mended: ",r,a,b\nr,0,3,inf\na,3,0,4\nb,inf,4,0\n", want: "r a b: r-a=3 a-b=4"},
		{file: ",r,a,b\nr,0,3,nan\na,3,0,4\nb,nan,4,0\n", advice: "--missing path", then: "--missing path", want: "r a b: r-a=3 r-b=7 a-b=4"},
		{file: "r \xc0\xed\n", advice: "--encoding", then: "--encoding windows-1251", want: "r Ан: r-Ан"},

		{file: towns, flags: "--unweighted", advice: "--cheap-up-to X", then: "--cheap-up-to 5", want: named},
		{file: towns, flags: "--new-root", advice: "--cheap-up-to X", then: "--new-root --cheap-up-to 5", want: "r_1 a b r: a-b a-r"},
		{file: "id,x,y\n1,0,0\n2,3,4\n", flags: "--new-root", advice: "--missing W", then: "--new-root --missing 7", want: "r 1 2: r-1=7 r-2=7 1-2=5"},
		{file: "2\n0.5 0\n3.5 4\n", advice: "--input-format points", then: "--input-format points", want: "1 2: 1-2=5"},
		{file: "x,y\n1,2\n2,3\n", advice: list, then: list, want: path},
		{file: "1 2 3 1999\n2 3 4 2005\n", advice: list, then: list + " --unweighted", want: path},
		{file: "# pairs\nann 1\nbob 2\n", advice: list, then: list + " --root ann", want: "ann 1 2 bob: ann-1 2-bob"},
		{file: "3 3\n2 3\n1 3\n1 2\n", advice: list, then: list, want: "1 2 3: 1-2 1-3 2-3"},
		{file: "0 1 1\n1 0 1\n1 1 0\n", advice: list, then: list, want: "0 1: 0-1"},
		{file: ",r,Total\nr,0,1\nTotal,1,0\n", advice: "--input-format matrix", then: "--input-format matrix", want: "r Total: r-Total"},
		{file: banner + "%3 3 2\n2 1\n3 2\n", advice: list, then: list, want: path},
		{file: banner + "%3 3 2\n2 1\n3 2\n", advice: "take the % from before them", mended: banner + "3 3 2\n2 1\n3 2\n", want: path},
		{file: banner + "2 1\n3 2\n", advice: list, then: list, want: path},

		{file: "r a {}\n#b a {}\n", advice: "put the name in quotes", mended: "r a {}\n\"#b\" a {}\n", want: "r #b a: r-a #b-a"},
		{file: "3 2\n1 2\n2 3\n", advice: `put the header "source target" above it`, mended: "source target\n3 2\n1 2\n2 3\n", want: path},
		{file: "6\n1 2\n2 3\n", advice: "put a # before it", mended: "#6\n1 2\n2 3\n", want: path},
		{file: "graph { r -- a; a -- b [weight=3] }", advice: "begin the graph with edge [weight=1]", mended: "graph { edge [weight=1] r -- a; a -- b [weight=3] }", want: "r a b: r-a α=3"},
		{file: "r 1\na 2\n#\nr a\n", advice: list, then: list, want: "r 1 2 a: r-1 r-a 2-a"},
		{file: "r,\"0.0, 0.0\"\na,\"3.0, 4.0\"\n", advice: "give each a column", mended: "name,x,y\nr,0.0,0.0\na,3.0,4.0\n", want: "r a: r-a=5"},
		{file: "0\n1 0\n0 1 0\n1 0 1 0\n", advice: "filled up with 0", mended: "0 0 0 0\n1 0 0 0\n0 1 0 0\n1 0 1 0\n", want: "0 1 2 3: 0-1 0-3 1-2 2-3"},
		{file: "{\"nodes\": []}", advice: "a CSV file with the columns source and target", mended: saved, want: named},
		{file: "PK\x03\x04", advice: "save the sheet as CSV", mended: saved, want: named},
	} {
		o, said := withFlags(t, c.flags), ""
		o.Note = func(note string) { said += note + "\n" }
		if _, err := format.Read(strings.NewReader(c.file), "f", o); !strings.Contains(fmt.Sprint(said, err), c.advice) {
			t.Errorf("%q %s: want the advice %q in %s%v", c.file, c.flags, c.advice, said, err)
		}
		in, err := format.Read(strings.NewReader(cmp.Or(c.mended, c.file)), "f", withFlags(t, c.then))
		if err != nil {
			t.Errorf("%q, after %q: %v", c.file, c.advice, err)
		} else if describe(in) != c.want {
			t.Errorf("%q, after %q: read %q, want %q", c.file, c.advice, describe(in), c.want)
		}
	}
}
