package sat

// A Sum counts true literals in unary, along a binary tree: the totalizer of
// Bailleux and Boufkhad (2003). Its outputs are made when they are first asked for.
type Sum struct {
	left, right *Sum
	size        int
	// atLeast[i] is true if more than i of the literals are.
	atLeast []Lit
}

// NewSum returns the sum of one literal or more.
func NewSum(lits []Lit) *Sum {
	if len(lits) == 1 {
		return &Sum{size: 1, atLeast: []Lit{lits[0]}}
	}
	half := len(lits) / 2
	return &Sum{left: NewSum(lits[:half]), right: NewSum(lits[half:]), size: len(lits)}
}

// Len returns the number of literals.
func (t *Sum) Len() int { return t.size }

// AtLeast returns a literal that is true if k or more of the sum's are, for k from 1 to Len.
func (s *Solver) AtLeast(t *Sum, k int) Lit {
	for len(t.atLeast) < k {
		count, out := len(t.atLeast)+1, s.NewVar()
		t.atLeast = append(t.atLeast, out)
		for i := max(0, count-t.right.size); i <= min(count, t.left.size); i++ {
			lits := append(make([]Lit, 0, 3), out)
			if i > 0 {
				lits = append(lits, s.AtLeast(t.left, i).Not())
			}
			if i < count {
				lits = append(lits, s.AtLeast(t.right, count-i).Not())
			}
			s.Add(lits...)
		}
	}
	return t.atLeast[k-1]
}
