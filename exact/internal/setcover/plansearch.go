package setcover

import (
	"math/rand/v2"
	"slices"
)

// A planSearch keeps the best of many plans.
type planSearch struct {
	*Problem
	rng    *rand.Rand
	best   plan
	effort float64
	// trials counts the fresh plans, and sweeps is the length of the last rearrangement.
	trials, sweeps int
	// planning and rearranging are the work on each.
	planning, rearranging int64
}

func newPlanSearch(p *Problem) *planSearch {
	return &planSearch{Problem: p, rng: rand.New(rand.NewPCG(3, 4)), sweeps: 256}
}

// improve tries more plans, until their work in all reaches the allowance, or is
// more than a better one could save.
func (ps *planSearch) improve(allowance int64, m *meter) {
	openingCredits := [...]int32{fullCredit / 2, fullCredit, 0}
	// A problem that the first plan has not settled takes many runs.
	worth := 0.25
	if ps.trials > 0 {
		worth = 3
	}
	for !m.stopped {
		spent, before := ps.planning+ps.rearranging, m.spent
		switch {
		case ps.trials > 0 && !ps.nearlyComplete() && (spent >= allowance || float64(spent) >= worth*ps.effort):
			return
		case ps.best.complete && ps.trials > 2*len(openingCredits) && ps.rearranging < 2*ps.planning:
			ps.sweeps *= 2
			if pl, fits := rearranged(ps.Problem, ps.best, ps.sweeps, ps.rng, m); fits {
				ps.consider(pl)
			}
			ps.rearranging += m.spent - before
		default:
			credit, noise := ps.rng.Int32N(fullCredit+5), ps.rng.Int32N(fullCredit)
			if ps.trials < len(openingCredits) {
				credit, noise = openingCredits[ps.trials], 0
			}
			if pl := newPlan(ps.Problem, credit, noise, ps.rng, m); !m.stopped {
				ps.consider(pl)
				ps.trials++
			}
			ps.planning += m.spent - before
		}
	}
}

// nearlyComplete reports that a few more trials may well give a complete plan.
func (ps *planSearch) nearlyComplete() bool {
	const fewJoins, fewTrials = 32, 16
	return !ps.best.complete && ps.Sets()-len(ps.best.joins) <= fewJoins && ps.trials < fewTrials
}

func (ps *planSearch) consider(pl plan) {
	effort := pl.effort(ps.Sets())
	if ps.trials == 0 || pl.complete && !ps.best.complete || pl.complete == ps.best.complete && effort < ps.effort {
		ps.best, ps.effort = pl, effort
	}
}

// hugeAndWide reports that a plan for p would take hundreds of megabytes, and that
// even one neighbourhood has no complete plan.
func hugeAndWide(p *Problem, m *meter) bool {
	const hugeEntries, probeEntries = 1 << 21, 1 << 17
	if p.Entries() < hugeEntries {
		return false
	}
	b, queue := NewBuilder(0, probeEntries), []int32{int32(p.Elements() / 2)}
	number, queued := map[int32]int32{}, map[int32]bool{queue[0]: true}
	for ; len(queue) > 0 && len(b.holders.items) < probeEntries; queue = queue[1:] {
		var holders []int32
		for _, s := range p.Holders(queue[0]) {
			if _, known := number[s]; !known {
				if len(p.Members(s)) > maxWidth {
					return true
				}
				next := int32(len(number))
				number[s] = next
				for _, e := range p.Members(s) {
					if !queued[e] {
						queue, queued[e] = append(queue, e), true
					}
				}
			}
			holders = append(holders, number[s])
		}
		slices.Sort(holders)
		b.Add(holders...)
		b.EndElement()
	}
	probe := newPlanSearch(b.Problem(len(number)))
	probe.improve(1000*probeEntries, m)
	return !probe.best.complete
}
