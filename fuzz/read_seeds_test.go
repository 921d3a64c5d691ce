package fuzz

// Each seed is a file that its reader accepts, and they use most of its grammar.
var (
	edgeListSeeds = []string{
		"r 1\n1 2\n2 3 # a comment\n2 2\nalone\n",
		"% bip unweighted\n% 2 2 2\n1 1\n2 1\n",
		"# twohop/1 root=\"a b\" alpha=3\n\"a b\" \"=c\"\n",
		"A title of some words\nfrom to weight\n1 2 1,0\n2 3 4\n",
		"3 2\n1.0 2\n2 3e+00\n",
		"(0, 0) (0, 1) {'weight': 1}\n(0, 1) (1, 1) {}\n",
		"# Directed graph\n# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n",
		"\"V1\" \"V2\"\n\"1\" \"r\" \"a \\\"b\\\"\"\n\"2\" \"r\" NA\n",
	}
	csvSeeds = []string{
		",source,target,weight\n0,r,\"Lee, \"\"Bo\"\"\",1\n1,'=Lee,\"a\nb\",3\n2,c,,\n",
		"sep=;\nMy graph;;\n;;\nType;To;From\nDirected;2;1\n",
		"source,target,twohop\na,b,\"twohop/1 root=\"\"b\"\"\"\n",
		"node1\tnode2\tkm\n#go\t#c\t1\nr\t#c\t20\n",
	}
	matrixSeeds = []string{
		"0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n",
		",r,a,b\nr,0,1,3\na,1,0,1\nb,3,1,\n",
		"\"V1\" \"V2\" \"V3\"\n\"1\" FALSE TRUE NA\n\"2\" TRUE FALSE TRUE\n\"3\" NA TRUE FALSE\n",
		"r;0;1,0;3\na;1;0;1\nb;3;1;0\n",
	}
	paceSeeds = []string{
		"c a path\np ds 4 2\n1 2\n2 3\n",
		"p edge 3 3\nn 1 5\ne 0 1 1\na 1 2 7\ne 2 2\n",
		"c twohop/1 root=\"r\" alpha=3\np ds 2 1\nc twohop/1 name 2 \"r\"\n1 2\n",
	}
	marketSeeds = []string{
		"%%MatrixMarket matrix coordinate pattern symmetric\n% c\n4 4 2\n2 1\n3 2\n",
		"%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 1.0\n2 1 1\n2 3 2e0\n",
		"%%MatrixMarket matrix array integer symmetric\n3 3\n0\n1\n5\n0\n1\n0\n",
	}
	tsplibSeeds = []string{
		"NAME: x\nDIMENSION: 3\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 0\n2 1 0\nDISPLAY_DATA_SECTION\n1 0 0\nEOF\n",
		"NAME: x\nDIMENSION: 2\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9 1 1 9\n",
		"TYPE : HCP\nDIMENSION : 4\nEDGE_DATA_FORMAT : EDGE_LIST\nEDGE_DATA_SECTION\n4 1\n3 4\n-1\n",
		"TYPE : HCP\nDIMENSION : 4\nEDGE_DATA_FORMAT : ADJ_LIST\nEDGE_DATA_SECTION\n4 1 3 -1\n-1\n",
	}
	metisSeeds  = []string{"% c\n4 2\n3\n\n1 4\n3\n", "3 2 011 2\n7 7 2 1\n7 7 1 1 3 4\n7 7 2 4\n"}
	orlibSeeds  = []string{"   3   5\n1000  31 120  20\n  311000  641400\n 120  641000   0\n  201400   01000\n 597\n"}
	pointsSeeds = []string{"name,x,y\nr,0,0\na,3,4.5\n", "town;lat;lon\nr;52,5;13,4\nb;-3;7\n", "id x y z\n1 0.5 1 0\n2 2 3 1e2\n"}
	// weightedSeeds are of several formats.
	weightedSeeds = []string{
		"r a 0\nr b 2.5\na b 40\n", ",r,a,b\nr,0,0,2.5\na,0,0,inf\nb,2.5,,0\n", "from,to,km\nr,a,3\na,b,4\nTotal,,7\n",
		"NAME: x\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 1.30 5\n",
		"# twohop/2 root=\"r\" hops=3 decimals=0 metric=euclidean\n# twohop/2 place \"r\" 0 0 0\n# twohop/2 place \"a\" 3 4 0\nr a 5\n",
		"# twohop/2 root=\"r\" hops=1 decimals=1 edges=1 missing=never\nr a 0.5\nb\n",
	}
	graph6Seeds = []string{"DQc\nA_\n", ">>sparse6<<:Fa@x^\n", "&DI?AO?\n", "IheA@GUAo\n"}
	dotSeeds    = []string{
		"/* c */ strict graph \"g\" {\n# cpp\nnode [shape=box] r -- a:n -- \"b\" + \"c\" // d\nsize=\"4,4\"; <<i>e</i>> }",
		"digraph { edge [weight=1] subgraph s {a b} r -> subgraph s {c}; x, y -> -1.5 [weight=4] }",
		"// twohop/1 root=\"a\" alpha=3\ngraph { a, b [color=red] } graph { a -- \"\\\"\" }",
	}
	gmlSeeds = []string{
		"Creator \"x\"\ngraph [\nnode [ id 1 label \"r\" graphics [ x 1.5 ] ]\nnode [ id 2 label \"Jos&#233;\" ]\nedge [ source 1 target 2 ]\n]\n",
		"graph [ directed 1 edge [ source 7 target 5 value 3 ] node [ id 5 ] node [ id 7 name \"a\nb\" ] ]",
	}
	graphMLSeeds = []string{
		"<graphml><graph edgedefault='directed'><node id='r'><graph><node id='a&amp;'/></graph></node><edge source='r' target='a&amp;'/></graph></graphml>",
		"<?xml version='1.0' encoding='latin1'?>\n<graphml><key id='w' for='edge' attr.name='weight'><default>3</default></key><key id='name'/>\n" +
			"<graph><node id='n0'><data key='name'>r</data></node><node id='n1'><data key='name'>a</data></node>\n" +
			"<edge source='n0' target='n1'><data key='w'>1</data></edge></graph></graphml>",
	}
)
