// Package assets holds the files that are built into mapview.
package assets

import "embed"

// Demo is the demo project, as a txtar archive.
//
//go:embed demo.txtar
var Demo string

// Profiles has a file profiles/NAME.toml for each built-in profile.
//
//go:embed profiles/*.toml
var Profiles embed.FS

// Tools says what is known of plugins, and of the tools that have no profile.
//
//go:embed tools.toml
var Tools string

// Lessons has a file lessons/NN-NAME.toml for each built-in lesson.
//
//go:embed lessons/*.toml
var Lessons embed.FS

// Errors has a file for each tool, with the words in which it reports an import that fails.
//
//go:embed errors/*.toml
var Errors embed.FS

// Watcher has the files watcher/*.cjs, which a recorded command's Node processes load. watcher/preload.cjs is the first.
//
//go:embed watcher/*.cjs
var Watcher embed.FS
