package main

import "github.com/spf13/cobra"

// commands lists the subcommands in the order of the help text.
var commands = []func() *cobra.Command{
	// The paper.
	verifyCommand,

	// Your own code.
	evalCommand,
	auditCommand,

	// One instance.
	solveCommand,

	// Files.
	checkCommand,
	generateCommand,
	convertCommand,

	// Many runs.
	studyCommand,
	reportCommand,

	// Run times.
	expectCommand,
	huntCommand,
}
