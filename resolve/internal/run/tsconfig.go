package run

import (
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Referrer is the referring file, or a path that ends in a slash for any file in a folder.
func (r *Run) Referrer() string {
	if r.From == r.Dir || tree.Parent(r.From) != r.Dir {
		return tree.Join(r.Dir, "")
	}
	return r.From
}

// TSConfig finds the referrer's configuration: as the tool is set up to, or else in the given way. It may be nil.
func (r *Run) TSConfig(find func(*tree.Index, string) (*tsconfig.Config, error)) (config *tsconfig.Config) {
	file := r.Referrer()
	var err error
	if r.Setup != nil && r.Setup.TSConfig != nil {
		config, err = r.Setup.TSConfig(file)
	} else {
		config, err = find(r.Files, file)
	}
	r.Block(err)
	if config != nil {
		for _, entry := range config.Missing {
			at := entry.Span()
			r.Note("extends-missing", at, "%p extends a file that is not there, so that file's settings do not count", at.File.Path)
		}
	}
	return config
}

// SayPaths records that a key of "paths" matches.
func (r *Run) SayPaths(topic Topic, entry *jsondoc.Member) {
	r.Step(topic, trace.Chosen).About("paths").At(entry.Span()).Say(`"paths" in %p has the key %q`, entry.Span().File.Path, entry.Key)
}

// PathsFailure is the failure for an entry of "paths" none of whose substitutions is there.
func (r *Run) PathsFailure(topic Topic, entry *jsondoc.Member, names []string) *trace.Failure {
	name := ""
	if len(names) > 0 {
		name = names[0]
	}
	return r.Step(topic, trace.NoMatch).At(entry.Span()).On(name).Fail(trace.NoSuchFile, r.Rules.ErrorCode, `The key %q of "paths" leads to %p, where there is no such file`, entry.Key, name)
}

// ThroughBaseURL records a search under "baseUrl".
func (r *Run) ThroughBaseURL(topic Topic, config *tsconfig.Config, search func() Found) Found {
	said := r.Step(topic, trace.Chosen).About("baseUrl").At(config.Option("baseUrl").Span()).Say(`"baseUrl" makes the specifier a path from %p`, config.Path("baseUrl"))
	r.Indent()
	defer r.Outdent()
	found := search()
	if found.IsZero() {
		said.Amend(trace.NoMatch, `Nothing of that name lies under "baseUrl"`)
	}
	return found
}

// NeedsFile is the failure for a referrer that is a URL, under a tool that knows only files.
func (r *Run) NeedsFile(topic Topic) *trace.Failure {
	return r.Failure(topic).Fail(trace.InvalidSpecifier, r.Rules.ErrorCode, "%s needs a file as the referrer, and %s is not one", r.Profile, r.From)
}
