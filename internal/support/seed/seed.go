// Package seed turns the seeds that users see into random sources. Stored
// studies name their runs by seed, so neither function may ever change its
// output.
package seed

import (
	"crypto/sha256"
	"encoding/binary"
	"math/rand/v2"
)

// Default is the seed of a command that is given none.
const Default = 1

// Rand returns the random source for a seed. Neighbouring seeds give unrelated
// streams.
func Rand(seed uint64) *rand.Rand {
	first := mix(seed)
	return rand.New(rand.NewPCG(first, mix(first)))
}

// Derive returns the seed of the part of a job that the labels identify. It is
// below 10^15, so spreadsheets and JSON readers keep every digit.
func Derive(seed uint64, labels ...string) uint64 {
	text := binary.LittleEndian.AppendUint64(nil, seed)
	for _, label := range labels {
		text = append(binary.AppendUvarint(text, uint64(len(label))), label...)
	}
	sum := sha256.Sum256(text)
	return binary.LittleEndian.Uint64(sum[:]) % 1e15
}

// mix is one step of SplitMix64 (Steele, Lea and Flood, OOPSLA 2014).
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
