package verdict

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/trace"
)

const nameProgram = "Name its program under [[programs]] in " + model.ConfigName + ", or list it under [check] exclude"

const declareSetting = `Declare it in ` + model.ConfigName + `: a profile there can have "alias", "virtual" and "ignore-config"`

// doubtful is for a failure that is neither proven by a program, nor the same however the file is run.
func (c *Case) doubtful() (v trace.Verdict) {
	failure := c.Result.Failure
	isProven := c.Choice == nil || c.Choice.IsProven()
	if reason := c.whyGenerated(); reason != "" {
		return trace.Verdict{Status: trace.Doubt, Reason: reason, Settle: "Run the build once, or list it under [check] ignore in " + model.ConfigName}
	}
	if c.Choice != nil && c.Choice.Giver == "" {
		if limit := c.Chooser.Finder().ScriptLimit(c.State.Dir); limit != nil && !c.isMisspelt(c.likelyFailure()) {
			return trace.Verdict{Status: trace.Doubt, Reason: "But " + limit.Cause, Settle: c.orRecord(nameProgram)}
		}
	}
	if reason := c.whyNotMet(); reason != "" {
		return trace.Verdict{Status: trace.Doubt, Reason: reason, Settle: "Run that code, or list it under [check] ignore in " + model.ConfigName}
	}
	switch {
	case c.mayBeForOtherSide():
		reason := "But " + c.Choice.Setup.Tool + " builds a part of this file for its other side alone, and there the import resolves"
		return trace.Verdict{Status: trace.Doubt, Reason: reason, Settle: "Run the build, or list it under [check] ignore in " + model.ConfigName}
	case c.mayBeInMissingBase():
		reason := `But its tsconfig extends a file that is not there yet, and that file may have "paths" for it`
		return trace.Verdict{Status: trace.Doubt, Reason: reason, Settle: "Install the project, or run what generates that file"}
	case isProven && !failure.IsOpen(), c.failsAnyway():
		return v
	case failure.IsOpen():
		return trace.Verdict{Status: trace.Doubt, Reason: "But " + tree.ShortError(c.Project.Root, failure.Err), Settle: c.orRecord(declareSetting)}
	}
	if v = doubtOf(c.Choice); !c.Choice.IsReached || c.Choice.Setup.Rules.Approximate {
		v.Settle = c.orRecord(v.Settle)
	}
	return v
}

// orRecord puts the easier way to settle a doubt first, where the project has a script to record.
func (c *Case) orRecord(otherwise string) string {
	if c.Choice == nil {
		return otherwise
	}
	recording := c.Chooser.Finder().Recording(c.Import.File, c.Choice.Program)
	if recording == nil {
		return otherwise
	}
	return "Run " + recording.String() + ". Or " + strings.ToLower(otherwise[:1]) + otherwise[1:]
}

// mayBeForOtherSide is true of a package that fails on a side of a framework which may not build it, and resolves on another.
func (c *Case) mayBeForOtherSide() bool {
	if c.Choice == nil || c.Choice.Program == nil || c.Result.Failure.IsOpen() || run.IsRelative(c.Import.Specifier) {
		return false
	}
	program := c.Choice.Program
	mayBeServersFile := program.TakesLazyImports && c.Chooser.Programs().Of(c.Import.File).Program == program
	if program.Sides == nil || !program.DropsServerCode && !mayBeServersFile {
		return false
	}
	return slices.ContainsFunc(program.OtherSides(c.Import.File), func(side *tools.Tool) bool {
		return c.Chooser.Ask(c.Chooser.Under(side, c.Import)).Path != ""
	})
}

// mayBeInMissingBase is true of a name that is no package's, under a tool that follows a tsconfig of which a part is missing.
func (c *Case) mayBeInMissingBase() bool {
	isBare := c.Result.Failure.Cause == trace.NoSuchPackage && !c.Result.Failure.IsOpen()
	if c.Choice == nil || !isBare || !c.State.Rules.Switches.TSConfigPaths || tree.InNodeModules(c.Import.File) {
		return false
	}
	config, _ := tsconfig.For(c.Project.Files, c.Import.File)
	if config == nil || config.Missing == nil || config.Option("paths").Member != nil {
		return false
	}
	name := c.missingPackage()
	isTypo := name != "" && len(source.Nearest(name, c.packages().Declared(c.State.Dir))) > 0
	return c.packages().Declarer(c.State.Dir, name) == nil && !isTypo
}

// OfLoad is the verdict on a failure to load under a choice, which is nil for a profile that was named.
func OfLoad(choice *auto.Choice) trace.Verdict {
	if choice == nil || choice.IsProven() {
		return trace.Verdict{Status: trace.Fault}
	}
	return doubtOf(choice)
}

// doubtOf says what is not known of a choice that is not proven, and how to settle that.
func doubtOf(choice *auto.Choice) trace.Verdict {
	v := trace.Verdict{Status: trace.Doubt, Settle: nameProgram}
	switch tool := choice.Setup.Tool; {
	case !choice.IsReached:
		v.Reason = "But no program loads this file, so the rules of " + tool + " are only a guess"
	case choice.Setup.Rules.Approximate && choice.Program.Role == tools.Configures:
		v.Reason = "But mapview does not know what loads this configuration, so the rules of " + tool + " are a guess"
	case choice.Setup.Rules.Approximate:
		v.Reason = "But mapview has no exact profile for " + tool + ", so its rules are a guess"
	case choice.IsByPattern:
		v.Reason = "But this file is reached only through a name that is computed, so " + tool + " may never load it"
	case choice.IsUnchecked():
		v.Reason = "But no program runs this file, and " + tool + " does not check such an import"
	case choice.Program.ChecksOnly():
		v.Reason, v.Settle = "But no script runs "+tool+" here, so only an editor may see it", "Add a script that runs tsc"
	case choice.Program.Role == tools.Configures:
		v.Reason = "But no script of its package runs the tool that would load this configuration"
	case choice.Program.Role == tools.Tests:
		v.Reason = "But the project does not declare " + tool + ", so another tool may run the tests, with settings of its own"
	case choice.Program.Role == tools.Publishes || choice.Program.Role == tools.Compiles:
		v.Reason = "But the package's users may load it with a bundler, and not with " + tool
	default:
		v.Reason = "But no script shows that " + tool + " runs this file"
	}
	return v
}

// isOnlyWay reports that a project shows no other way to run a file than a choice's, though no program proves it.
func isOnlyWay(chooser *auto.Chooser, choice *auto.Choice) bool {
	all := chooser.Programs()
	isOther := func(t *tools.Tool) bool { return t.Rules.Approximate || t.Rules.Name != choice.Setup.Rules.Name }
	if all.MayHaveRunner(choice.File) || all.MayBeBuiltUnseen(choice.File) || choice.Setup.Rules.Approximate {
		return false
	}
	return choice.IsReached && choice.Program.ChecksOnly() || !slices.ContainsFunc(all.Candidates(choice.File), isOther)
}

// isLikelyWrong is true of an unknown answer that looks like a slip, or like a package that is simply not installed.
func (c *Case) isLikelyWrong() bool {
	failure := c.likelyFailure()
	return failure != nil && !failure.IsOpen() && (c.missingPackage() != "" || c.isMisspelt(failure))
}

// failsAnyway reports that the import fails however the file is run.
func (c *Case) failsAnyway() bool {
	failure := c.likelyFailure()
	if c.Choice == nil || c.Choice.Giver != "" {
		return c.isMisspelt(failure)
	}
	if !c.Result.Failure.IsOpen() && (isOnlyWay(c.Chooser, c.Choice) || c.failsTypeCheck()) {
		return true
	}
	if c.resolvesOtherwise() || !c.Choice.IsReached && c.resolvesUnder(c.Chooser.Finder().AnyBundler(c.home())) {
		return false
	}
	// Under rules that are a guess, a name that is like a dependency's may be an alias of it.
	isRun := !c.Choice.IsGuess() && !c.Choice.Program.IsPresumed()
	switch name := c.missingPackage(); {
	case c.isMisspelt(failure):
		return true
	case c.Result.Failure.IsOpen():
		return false
	case run.IsRelative(c.Import.Specifier) && failure.Cause == trace.NoSuchFile:
		return !c.hasNamesake(failure.Path) && (c.Choice.IsReached || c.isAmongLoaded())
	case name != "" && c.Choice.IsReached && c.packages().Declarer(c.State.Dir, name) != nil:
		return !c.Choice.Setup.Rules.Approximate
	case name != "" && isRun && len(source.Nearest(name, c.packages().Declared(c.State.Dir))) > 0:
		return !c.Chooser.Node().Rules.IsBuiltin(name) && c.packages().Declarer(c.State.Dir, name) == nil
	case failure.Package != "" || failure.Cause == trace.InvalidManifest:
		// A tool that is not known may read a package in its own way.
		isUnseen := !c.Choice.IsReached && c.Chooser.Finder().RunsUnknownFramework(c.home())
		return !isUnseen && !slices.ContainsFunc(c.candidates(), func(t *tools.Tool) bool { return t.Rules.Approximate })
	}
	return false
}

// failsTypeCheck reports that a script runs tsc on the file, and that tsc cannot find the import either.
func (c *Case) failsTypeCheck() bool {
	checker := c.Chooser.Programs().IncludingChecker(c.Import.File)
	if checker == nil || checker.Name == "" || checker.IsPresumed() || c.Import.Written.Request == nil {
		return false
	}
	checked := c.Chooser.Under(checker, c.Import)
	if checked.IsUnchecked() || programs.IsAsset(c.Import.Specifier) || c.Chooser.Node().Rules.IsBuiltin(c.Import.Specifier) {
		return false
	}
	failure := c.Chooser.Ask(checked).Failure
	return failure != nil && !failure.IsOpen()
}

// isAmongLoaded is false in a folder of which nothing is loaded, which may be copied or built elsewhere, where its paths are right.
// It is false beside tests too, since what they do not import is often their input, and for a test whose runner is not known.
func (c *Case) isAmongLoaded() bool {
	isTest := c.Choice.Program.Role == tools.Tests || tools.IsNamedAsTest(tree.Rel(c.Project.Root, c.Import.File))
	return !isTest && c.Chooser.Programs().HasNeighbours(c.Import.File)
}

func (c *Case) candidates() []*tools.Tool {
	return append(c.Chooser.Programs().Candidates(c.Import.File), c.Choice.Program)
}

// resolvesOtherwise tries the rules that the project shows might load the file.
func (c *Case) resolvesOtherwise() bool {
	return slices.ContainsFunc(c.candidates(), c.resolvesUnder)
}

// resolvesUnder is false of the choice's own tool, and true where the answer is unknown.
func (c *Case) resolvesUnder(t *tools.Tool) bool {
	if t == c.Choice.Program {
		return false
	}
	result := c.Chooser.Ask(c.Chooser.Under(t, c.Import))
	if result.Failure != nil && result.Failure.Likely != nil {
		result = *result.Failure.Likely
	}
	return result.Failure == nil || result.Failure.IsOpen()
}

func (c *Case) home() string { return c.Chooser.Programs().Home(c.Import.File) }

// isMisspelt is true of a path in the project that is a typo, or another letter case, away from a file.
func (c *Case) isMisspelt(failure *trace.Failure) bool {
	if failure.Cause != trace.NoSuchFile || tree.InNodeModules(failure.Path) || c.hasNamesake(failure.Path) {
		return false
	}
	_, slips := spelling.Respell(c.Project.Files, failure.Path)
	return slips != nil || c.isMisspeltOutput(failure)
}

// isMisspeltOutput is true of a path in a compiler's output that no source makes, and that is a slip away from one that does.
func (c *Case) isMisspeltOutput(failure *trace.Failure) bool {
	if failure.Cause != trace.NoSuchFile || !run.IsRelative(c.Import.Specifier) || tree.InNodeModules(failure.Path) {
		return false
	}
	isSlip := false
	for _, t := range c.Chooser.Programs().Around(failure.Path) {
		if t.Role != tools.Compiles || t.Output == nil || t.Output.Dir == t.Output.SourceDir || !tree.Within(t.Output.Dir, failure.Path) {
			continue
		}
		unmade := tree.Join(t.Output.SourceDir, tree.Rel(t.Output.Dir, failure.Path))
		if t.Rules.Approximate || c.hasNamesake(unmade) {
			return false
		}
		isSlip = isSlip || slices.ContainsFunc(t.Output.Sources(failure.Path), func(source string) bool {
			_, slips := spelling.Respell(c.Project.Files, source)
			return slips != nil
		})
	}
	return isSlip
}

// hasNamesake reports that only an extension is wrong or missing, which some tool may add or swap.
func (c *Case) hasNamesake(missing string) bool {
	dir, name := path.Split(missing)
	if isScript := slices.Contains([]string{".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx"}, path.Ext(name)); isScript {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	found, isKnown := spelling.Starting(c.Project.Files.At(dir), name)
	return !isKnown || slices.ContainsFunc(found, func(other string) bool { return other == name || strings.HasPrefix(other, name+".") })
}
