package format_test

import (
	"testing"

	"github.com/twohop/twohop/problem/format"
)

func TestRootAndNames(t *testing.T) {
	checkReadings(t, []reading{
		{name: "r", file: "1 2\n1 r\n", want: "r 1 2: r-1 1-2"},
		{name: "root in any case", file: "a b\nb ROOT\n", want: "ROOT a b: ROOT-b a-b"},
		{name: "lowest number", file: "10 9\n9 100\n", want: "9 10 100: 9-10 9-100"},
		{name: "negative numbers", file: "0 -2\n-10 0\n3 0\n", want: "-10 -2 0 3: -10-0 -2-0 0-3"},
		{name: "past 64 bits", file: "99999999999999999999 40000000\n40000000 7\n", want: "7 40000000 99999999999999999999: 7-40000000 40000000-99999999999999999999"},
		{name: "leading zeros are text", file: "007 7\n7 8\n", want: "007 7 8: 007-7 7-8"},
		{name: "natural order", file: "r v10\nr v9\nr 3\nr a\n", want: "r 3 a v9 v10: r-3 r-a r-v9 r-v10"},
		{name: "chosen", file: "r a\na b\n", options: format.Options{Root: "b"}, want: "b a r: b-a a-r"},
		{name: "new", file: "1 2\n", options: newRoot, want: "r 1 2: 1-2"},
		{name: "new, with r taken", file: "r r_1\n", options: newRoot, want: "r_2 r r_1: r-r_1"},
		{name: "marked", file: "# twohop/1 root=\"b\" alpha=5\nr b\n", want: "b r: b-r α=5"},
		{name: "flag over mark", file: "# twohop/1 root=\"b\"\nr b\n", options: format.Options{Root: "r", Alpha: 4}, want: "r b: r-b α=4"},
		{name: "whole numbers as floats", file: "1.0 2\n2.000e+00 1e+05\n", want: "1 2 100000: 1-2 2-100000"},
		{name: "fractions are text", file: "r 1.1\nr 1.10\nr 2.0\n", want: "r 1.1 1.10 2.0: r-1.1 r-1.10 r-2.0"},
		{name: "two spellings", file: "r Ann\nr ann\n", want: "r Ann ann: r-Ann r-ann", notes: notes(`"Ann" and "ann" look alike`)},
		{name: "two forms of an accent", file: "r \u00e9\nr e\u0301\n", want: "r \u00e9: r-\u00e9", notes: notes("is taken as one vertex")},
		{name: "word among numbers", file: "r 1\n1 2\n2 inf\n", want: "r 1 2 inf: r-1 1-2 2-inf", notes: notes(`"inf" is taken as a vertex`)},

		{name: "no root", file: "a b\n", want: "error: choose the root with --root NAME, or add one with --new-root"},
		{name: "two roots", file: "r root\n", want: `error: both "r" and "root" could be the root`},
		{name: "unknown root", file: "1 2\n", options: format.Options{Root: "3"}, want: `error: f: no vertex is called "3"`},
		{name: "both flags", file: "1 2\n", options: format.Options{Root: "1", NewRoot: true}, want: "error: exclude each other"},
		{name: "later mark", file: "# twohop/3 root=\"a\"\na b\n", want: "error: line 1: the file is marked twohop/3"},
		{name: "damaged mark", file: "# twohop/1 root=\"a\" alpha=1\na b\n", want: "error: line 1: the mark"},
		{name: "empty", file: " \n\n", want: "error: f: the file is empty"},
		{name: "only comments", file: "# nothing\n", options: newRoot, want: "error: lists no vertex"},
		{name: "unknown format", file: "1 2\n", options: format.Options{Format: "lp"}, want: `error: unknown input format "lp"`},
	})
}

func TestWeights(t *testing.T) {
	const counts = "r a 4\na b 0.5\nb c 7\n"
	checkReadings(t, []reading{
		{name: "all 1", file: "r a 1\na b 1.0\n", want: "r a b: r-a a-b"},
		{name: "1 and α", file: "r a 1\na b 7\n", want: "r a b: r-a α=7", notes: notes("line 2: the heavy weight is 7, so α = 7")},
		{name: "α agrees", file: "r a 1\na b 7\n", options: format.Options{Alpha: 7}, want: "r a b: r-a α=7", notes: notes("α = 7")},
		{name: "some missing", file: "r a\na b 2\n", want: "r a b: r-a", notes: notes("line 1: an edge with no weight", "α = 2")},
		{name: "NaN among ones", file: "r a 1\na b NaN\n", want: "r a b: r-a a-b", notes: notes("line 2: an edge with no weight")},
		{name: "a loop's does not count", file: "r a 1\na a 9\n", want: "r a: r-a", notes: notes("line 2: dropped a self-loop")},
		{name: "unweighted", file: counts + "a r 3\n", options: unweighted, want: "r a b c: r-a a-b b-c"},
		{name: "threshold", file: counts, options: cheapUpTo(4), want: "r a b c: r-a a-b"},
		{name: "threshold with nothing to apply to", file: "r a\n", options: cheapUpTo(4), want: "error: line 1: no edge has a weight"},

		{name: "third weight", file: "r a 1\na b 2\nb c 3\n", want: "error: line 3: weight 3 is neither 1 nor 2, the heavy weight on line 2; pass --unweighted"},
		{name: "fraction", file: counts, want: "error: line 2: weight 0.5 is neither 1 nor a whole number from 2 to 1000000000; pass --unweighted to make every listed edge cheap, or --cheap-up-to X"},
		{name: "zero", file: "r a 0\n", want: "r a: r-a=0"},
		{name: "negative", file: "r a -1\n", want: "error: line 1: weight -1"},
		{name: "one or a thousand", file: "r;a;1,000\n", want: `error: line 1: weight "1,000" is not a plain number`},
		{name: "α disagrees", file: "r a 1\na b 7\n", options: format.Options{Alpha: 2}, want: "error: line 2: the file's heavy weight is 7, but --alpha is 2"},
		{name: "α disagrees with the mark", file: "# twohop/1 root=\"r\" alpha=3\nr a\n", options: format.Options{Alpha: 2}, want: "error: line 1: the file's heavy weight is 3"},
		{name: "two for a pair", file: "r a 1\na b 1\nb c 2\nb a 2\n", want: `error: line 4: the pair "a", "b" weighs 2 here and 1 on line 2`},
		{name: "two for a pair, below the threshold", file: "r a 3\nr b 1\na r 4\n", options: cheapUpTo(9), want: "r a b: r-a r-b"},
		{name: "two for a pair, across the threshold", file: "r a 3\nr b 1\na r 4\n", options: cheapUpTo(3), want: `error: line 3: the pair "r", "a" weighs 4 here and 3 on line 1`},
		{name: "α of 1", file: "r a\n", options: format.Options{Alpha: 1}, want: "error: --alpha is 1"},
	})
}
