// Package proofs checks, on small cases, the steps of the arguments in
// docs/proofs.md that are not claims of package props.
package proofs
