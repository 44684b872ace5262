package diffpage

import (
	"cmp"
	"context"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"github.com/spf13/pflag"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// trialBar takes the place of the two sides while the new one is a change that has not been made.
type trialBar struct {
	*fyne.Container
	state *state.State
	entry *kit.Entry
	// versions are other versions of the package on trial, as name@version.
	versions []string
}

func newTrialBar(s *state.State, toSides func()) *trialBar {
	b := &trialBar{state: s, entry: kit.NewEntry()}
	b.entry.PlaceHolder, b.entry.TextStyle.Monospace = "react@latest react-dom@latest, --node 22 or --set type=module", true
	b.entry.OnSubmitted = b.try
	toUpgrades := widget.NewButtonWithIcon("Upgrades", theme.ListIcon(), func() { b.try("") })
	back := widget.NewButtonWithIcon("Compare revisions", theme.HistoryIcon(), toSides)
	field := container.NewBorder(nil, nil, kit.NewLabel(kit.Muted("Try")), kit.NewPicker("Choose", b.choices), b.entry)
	b.Container = container.NewBorder(nil, nil, toUpgrades, back, field)
	return b
}

// try with no words goes to the list of upgrades.
func (b *trialBar) try(words string) { b.state.Go(placeOfTrial(words)) }

func placeOfTrial(words string) state.Place {
	words = strings.TrimSpace(words)
	return state.Place{View: state.Diff, Try: words, Upgrades: words == ""}
}

func (b *trialBar) choices() (items []*fyne.MenuItem) {
	offer := func(label, words string) {
		items = append(items, kit.Choice(label, words == b.entry.Text, func() { b.try(words) }))
	}
	for _, version := range b.versions {
		offer(version, version)
	}
	if len(items) > 0 {
		items = append(items, fyne.NewMenuItemSeparator())
	}
	project := b.state.Project
	if project == nil {
		return items
	}
	for _, name := range project.Resolver.Profiles() {
		if line := nodeProfile.FindStringSubmatch(name); line != nil {
			offer("Node "+line[1], "--node "+line[1])
		}
	}
	items = append(items, fyne.NewMenuItemSeparator())
	folder := project.Files.At(here(b.state).Path)
	if m, _ := manifest.In(folder); m.Field("type").Str() != "module" {
		offer(`"type": "module" in package.json`, "--set type=module")
	}
	if folder.At("tsconfig.json").IsFile() {
		offer(`"module": "nodenext" in tsconfig.json`,
			"--set tsconfig.json:compilerOptions.module=nodenext --set tsconfig.json:compilerOptions.moduleResolution=nodenext")
	}
	return append(items, fyne.NewMenuItem("A patch…", func() {
		kit.PickFile(b.state.Window, here(b.state).Path, func(path string) { b.try(source.Command("--patch", tree.ToOS(path))) })
	}))
}

var (
	nodeProfile = regexp.MustCompile(`^node(\d+)$`)
	wordPart    = regexp.MustCompile(`"[^"]*"|'[^']*'|\\'|[^\s"']`)
	word        = regexp.MustCompile(`(?:` + wordPart.String() + `)+`)
)

// parseTrial reads the arguments of mapview try. A whole command may be pasted.
func parseTrial(text string, folder model.Folder) (trial diffview.Trial, err error) {
	var words []string
	for _, written := range word.FindAllString(text, -1) {
		words = append(words, wordPart.ReplaceAllStringFunc(written, unquote))
	}
	if len(words) > 1 && slices.Equal(words[:2], []string{"mapview", "try"}) {
		words = words[2:]
	}
	flags := pflag.NewFlagSet("try", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.StringVar(&trial.Node, "node", "", "")
	flags.StringArrayVar(&trial.Settings, "set", nil, "")
	patch := flags.String("patch", "", "")
	// The window asks before it downloads.
	flags.Bool("fetch", false, "")
	if err := flags.Parse(words); err != nil {
		return trial, errors.New(err.Error() + "; the choices are NAME@VERSION, --node, --set and --patch")
	}
	if trial.Upgrades = flags.Args(); *patch != "" {
		const largestPatch = 64 << 20
		trial.Patch, err = tree.NewIndex(tree.Disk()).Text(tree.FromOS(folder.Path, *patch), largestPatch)
	}
	return trial, err
}

func unquote(part string) string {
	switch {
	case part == `\'`:
		return "'"
	case len(part) > 1 && (part[0] == '"' || part[0] == '\''):
		return part[1 : len(part)-1]
	}
	return part
}

// sideOf is the project that the other views show.
func sideOf(folder model.Folder, revision string) (diffview.Side, error) {
	side := diffview.Side{Label: cmp.Or(revision, diffview.WorkingTree), Folder: folder}
	if revision == "" {
		return side, nil
	}
	files, err := git.At(folder.Path, revision)
	side.Tree = files
	return side, err
}

// runTrial also gives the versions to choose from, if one package is on trial.
func runTrial(ctx context.Context, side diffview.Side, words string, options diffview.Options) (*diffview.Report, []string, error) {
	trial, err := parseTrial(words, side.Folder)
	if err != nil {
		return nil, nil, err
	}
	report, err := diffview.Try(ctx, side, trial, options)
	if err != nil || len(trial.Upgrades) != 1 {
		return report, nil, err
	}
	name, _ := graph.SplitLabel(trial.Upgrades[0])
	// The name may be an alias, which has no list of its own.
	releases, _ := report.Old.Project.Releases(name)
	return report, newestOfEachMajor(name, releases.Versions), nil
}

func newestOfEachMajor(name string, versions []string) (labels []string) {
	const most = 8
	for i, version := range versions {
		isInLine, _ := graph.Satisfies(versions[max(i-1, 0)], "^"+version)
		if (i == 0 || !isInLine) && len(labels) < most {
			labels = append(labels, name+"@"+version)
		}
	}
	return labels
}

// needsDownload reports an error that allowing downloads would end.
func needsDownload(err error) bool {
	missing, isMissing := errors.AsType[*tree.UnavailableError](err)
	return isMissing && missing.Fetchable
}

// newDownloadOffer is what stands in for a trial or the list of upgrades until the registry may be asked.
func newDownloadOffer(s *state.State) *fyne.Container {
	download := widget.NewButtonWithIcon("Download…", theme.DownloadIcon(), s.AskToFetch)
	download.Importance = widget.HighImportance
	return kit.Empty("Ask before you upgrade",
		"mapview can tell which of your imports an upgrade would break, and the newest version that breaks none. "+
			"For that it needs the other versions from your registry. It installs nothing, and changes no file.",
		kit.Pad(0, kit.Gap, container.NewHBox(download)))
}
