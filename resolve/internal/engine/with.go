package engine

import "github.com/mapview-app/mapview/model/tree"

// With answers for the project after some changes.
func (r *Resolver) With(changes ...tree.Change) (*Resolver, error) {
	project, err := r.project.With(changes...)
	if err != nil {
		return nil, err
	}
	chooser := r.chooser.Edited(project)
	if chooser == nil {
		return New(project)
	}
	return &Resolver{project: project, profile: r.profile, profileOrigin: r.profileOrigin, custom: r.custom, chooser: chooser}, nil
}

type trial struct {
	resolver *Resolver
	err      error
}

// Trying is With for a fix. It keeps the latest few, since hundreds of imports may want the same one.
func (r *Resolver) Trying(change tree.Change) (*Resolver, error) {
	tried := r.tried.Get(change, func() (t trial) {
		t.resolver, t.err = r.With(change)
		return t
	})
	return tried.resolver, tried.err
}
