package engine

import (
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// With answers for the project after some changes.
func (r *Resolver) With(changes ...tree.Change) (*Resolver, error) {
	return r.with(changes, new(static.Budget))
}

// with spends the budget only if the configurations have to be read again.
func (r *Resolver) with(changes []tree.Change, budget *static.Budget) (*Resolver, error) {
	project, err := r.project.With(changes...)
	if err != nil {
		return nil, err
	}
	chooser := r.chooser.Edited(project)
	if chooser == nil {
		return newWithin(project, budget)
	}
	return &Resolver{
		project: project, profile: r.profile, profileOrigin: r.profileOrigin, custom: r.custom, chooser: chooser, sound: r.sound,
	}, nil
}

type trial struct {
	resolver *Resolver
	err      error
}

// Trying is With for a fix. It keeps the latest few, since hundreds of imports may want the same one.
func (r *Resolver) Trying(change tree.Change) (*Resolver, error) {
	tried := r.tried.Get(change, func() (t trial) {
		t.resolver, t.err = r.with([]tree.Change{change}, &r.trials)
		return t
	})
	return tried.resolver, tried.err
}
