package setcover

import "math"

// workSlice is the work between two pauses, a fraction of a millisecond.
const workSlice = 1 << 16

// A meter counts work, in units of roughly one list entry visited. Every
// decision about effort reads a meter and none reads the clock, which makes the
// search repeatable.
type meter struct {
	spent, nextPause int64
	// pause is called after each slice of work, and returns false to stop it.
	pause   func() bool
	stopped bool
}

func endless() *meter { return &meter{nextPause: math.MaxInt64, pause: always} }

// limited returns a meter that stops after about so much work.
func limited(work int64) *meter {
	return &meter{nextPause: work, pause: func() bool { return false }}
}

func always() bool { return true }

// spend records work, and reports whether more may be done.
func (m *meter) spend(work int) bool {
	m.spent += int64(work)
	if m.spent >= m.nextPause {
		m.takePause()
	}
	return !m.stopped
}

func (m *meter) takePause() {
	m.nextPause = m.spent + workSlice
	m.stopped = m.stopped || !m.pause()
}
