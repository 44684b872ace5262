// Package trial compares a project with what it would be after a change that exists only in memory.
package trial

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/compare"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Trial is the changes to try together.
type Trial struct {
	// Upgrades are NAME@VERSION, where that may be a range or a tag. NAME alone is NAME@latest.
	Upgrades []string
	// Node is a version of Node, such as 22 or 20.19.
	Node string
	// Settings are [FILE:]KEY=VALUE. FILE starts at the side's folder, and is its package.json by default.
	Settings []string
	// Patch is a unified diff, or nil.
	Patch *source.File
}

const installMayDiffer = "Nothing was installed: each new dependency takes a locked version or the newest that fits, so a real install may differ"

// Try gives the report that a comparison would give once the change was made. Where an upgrade breaks an import, it looks for one that does not.
func Try(ctx context.Context, side sides.Side, t Trial, options compare.Options) (*changes.Report, error) {
	if len(t.Upgrades)+len(t.Settings) == 0 && t.Node == "" && t.Patch == nil {
		return nil, errors.New("there is nothing to try: name an upgrade such as chalk@5, or give --node, --set or --patch")
	}
	base, err := compare.OpenBase(side, options, len(t.Upgrades) > 0)
	if err != nil {
		return nil, err
	}
	changed, labels, err := t.edit(base.Project, side.Path, options)
	if err != nil {
		return nil, err
	}
	upgrades, err := pickAll(changed, t.Upgrades)
	if err != nil {
		return nil, err
	}
	edited := changed
	if len(upgrades) > 0 {
		if changed, err = edited.Upgraded(upgrades.versions()); err != nil {
			return nil, cannotTry(strings.Join(upgrades.labels(), " "), err)
		}
	}
	r, err := base.Compare(ctx, "with "+source.List(append(upgrades.labels(), labels...), 4), changed)
	if err != nil {
		return nil, err
	}
	review := changes.ReviewOf(r)
	review.IsTrial = true
	if len(upgrades) > 0 {
		review.Caveat = installMayDiffer
		r.Notes = append(r.Notes, upgrades.notes(edited)...)
		review.Remedies = search{ctx: ctx, base: base, from: edited, asked: upgrades, failed: r}.remedies()
	}
	return r, ctx.Err()
}

// edit makes all the changes but the upgrades, and names them.
func (t Trial) edit(project *model.Project, dir string, options compare.Options) (changed *model.Project, labels []string, err error) {
	if t.Patch != nil {
		if project, err = project.Patched(t.Patch.Text); err != nil {
			return nil, nil, &source.Error{Path: t.Patch.Path, Cause: "the patch cannot be applied: " + err.Error()}
		}
		labels = append(labels, tree.Short(dir, t.Patch.Path))
	}
	for _, setting := range t.Settings {
		if project, err = withSetting(project, dir, setting); err != nil {
			return nil, nil, fmt.Errorf("cannot set %s: %w", setting, err)
		}
		labels = append(labels, setting)
	}
	if t.Node != "" {
		if project, err = withNode(project, t.Node, options.Query); err != nil {
			return nil, nil, fmt.Errorf("cannot try Node %s: %w", t.Node, err)
		}
		labels = append(labels, "Node "+strings.TrimPrefix(t.Node, "v"))
	}
	return project, labels, nil
}

// unavailableError words a missing package or list for someone who has asked to try it.
type unavailableError struct {
	asked string
	*tree.UnavailableError
}

func (e unavailableError) Error() string { return "cannot try " + e.asked + ": " + e.reason() }

func (e unavailableError) Unwrap() error { return e.UnavailableError }

func (e unavailableError) reason() string {
	if strings.HasPrefix(e.asked+"@", e.Package+"@") {
		return e.Reason
	}
	return e.Package + ": " + e.Reason
}

func cannotTry(asked string, err error) error {
	if missing, isMissing := errors.AsType[*tree.UnavailableError](err); isMissing {
		return unavailableError{asked: asked, UnavailableError: missing}
	}
	return err
}
