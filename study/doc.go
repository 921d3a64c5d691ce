// Package study runs the paper's algorithms many times and reports on the runs.
//
// A study lives in a folder. [Run] adds the runs that the folder lacks, so the
// same call starts, resumes and extends a study, and several processes may share
// the work. A run's seed comes from the study's seed and the run's identity, so
// its result does not depend on when, where or beside what it ran.
//
// [Open] reads folders, and [Merge] joins them. docs/studies.md describes the
// files and the statistics.
//
// Inside, data goes one way, through a package for each stage: settings, plan, rows,
// summary, report.
package study
