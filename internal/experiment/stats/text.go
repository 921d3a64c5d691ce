package stats

import (
	"strconv"
	"strings"
)

// Rounded writes three significant digits, as in 12.3, 1230 and 1.23e6.
func Rounded(x float64) string {
	text := strconv.FormatFloat(x, 'e', 2, 64)
	if near, _ := strconv.ParseFloat(text, 64); near == 0 || near >= 1e-3 && near < 1e5 {
		return strconv.FormatFloat(near, 'f', -1, 64)
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(text)
}
