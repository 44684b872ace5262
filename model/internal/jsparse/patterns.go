package jsparse

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// Pattern is a set of files that a module brings in without a literal import: by import.meta.glob, require.context,
// a specifier with holes, or the URL of a script.
type Pattern struct {
	// Globs are in micromatch's syntax. Each starts at the importing file's folder, or with "/" or an alias; "!" excludes.
	// Where the code has a path and no glob, a backslash escapes each of its special characters.
	Globs []string
	// Filter is the source of a context's regular expression, which webpack holds against "./" and the path inside the folder.
	Filter string
	// At covers the whole call.
	At source.Span
	// IsEager reports that the files need no later request, and IsText that they are taken as text or as URLs, and never run.
	IsEager, IsText bool
	// IsAddress reports a new URL(…), whose script a bundler copies as it is, and Node may be given to run.
	IsAddress bool
}

// pattern is a Pattern while its file is being read. callee is as in a request.
type pattern struct {
	Pattern
	callee int32
}

// longestPattern bounds the text that is read a second time, since such calls may be nested.
const longestPattern = 4096

// addPattern is for a call that starts at an offset, and has just ended.
func (p *parser) addPattern(found Pattern, callee int32, start int) {
	if len(found.Globs) > 0 && p.run.Timing != Never && p.failure == nil {
		found.At = source.Span{File: p.file, Start: start, End: p.PreviousEnd}
		p.patterns = append(p.patterns, pattern{found, callee})
	}
}

// reread stands on an earlier token, and ends where the parser is.
func (p *parser) reread(start int) *jslex.Lexer {
	l := jslex.Start(p.Text[:min(max(start, p.PreviousEnd), start+longestPattern)], start)
	return &l
}

// noteGlob follows https://vite.dev/guide/features#glob-import.
func (p *parser) noteGlob(callee value, argumentsStart int) {
	arguments := readList(p.reread(argumentsStart))
	globs, options := arguments.item(0), arguments.item(1)
	found := Pattern{IsEager: callee.kind == importMetaGlobEager || options.fields["eager"].kind == jslex.True}
	query := options.fields["query"]
	found.IsText = isTextQuery(query.text) || isTextQuery(options.fields["as"].text)
	for key := range query.fields {
		found.IsText = found.IsText || isTextQuery(key)
	}
	for _, glob := range append(globs.items, globs) {
		if glob.kind == jslex.String {
			found.Globs = append(found.Globs, underBase(options.fields["base"].text, glob.text))
		}
	}
	p.addPattern(found, none, int(callee.start))
}

func underBase(base, glob string) string {
	rest, excludes := strings.CutPrefix(glob, "!")
	if base == "" || !strings.HasPrefix(rest, ".") {
		return glob
	}
	joined := strings.TrimSuffix(base, "/") + "/" + strings.TrimPrefix(rest, "./")
	if excludes {
		return "!" + joined
	}
	return joined
}

func isTextQuery(query string) bool {
	keys := strings.Split(strings.TrimPrefix(query, "?"), "&")
	return slices.Contains(keys, "raw") || slices.Contains(keys, "url")
}

// noteContext follows https://webpack.js.org/api/module-methods/#requirecontext, and import.meta.webpackContext.
func (p *parser) noteContext(callee value, argumentsStart int) {
	arguments := readList(p.reread(argumentsStart))
	dir, recursive, filter, mode, use := arguments.item(0), arguments.item(1), arguments.item(2), arguments.item(3), callee.index
	if callee.kind == importMetaContext {
		options := arguments.item(1).fields
		recursive, filter, mode, use = options["recursive"], options["regExp"], options["mode"], none
	}
	if dir.kind != jslex.String {
		return
	}
	inside := "/**/*"
	if recursive.kind == jslex.False {
		inside = "/*"
	}
	found := Pattern{Globs: []string{escapeGlob(strings.TrimSuffix(dir.text, "/")) + inside}}
	found.IsEager = mode.text == "" || mode.text == "sync" || mode.text == "eager"
	if filter.kind == jslex.Regexp {
		found.Filter = filter.text
	}
	p.addPattern(found, use, int(callee.start))
}

// noteHoles is for the computed specifier of a call, which counts if its first part names a folder.
func (p *parser) noteHoles(r request, start, specifierStart int) {
	glob, query := readGlob(p.reread(specifierStart))
	if folder, _, hasHole := strings.Cut(glob, "*"); hasHole && strings.Contains(folder, "/") && !isURL(folder) {
		p.addPattern(Pattern{Globs: []string{glob}, IsEager: r.Kind == Require, IsText: isTextQuery(query)}, r.callee, start)
	}
}

// noteURL is for a "new" that has just ended, and whose class is at an offset.
func (p *parser) noteURL(start, classStart int) {
	l := p.reread(classStart)
	isWorker := l.Token() != "URL"
	if isWorker && !skipTokens(l, l.Token(), "(", "new") || !skipTokens(l, "URL", "(") {
		return
	}
	argument := *l
	glob, _ := readGlob(l)
	if !skipTokens(l, ",", "import", ".", "meta", ".", "url") || glob == "" || glob[0] == '*' || isURL(glob) {
		return
	}
	p.noteAddress(argument, isWorker)
	if !strings.ContainsAny(glob[:1], `./@~#$`) {
		glob = "./" + glob
	}
	// The URL of a script has been noted by itself.
	if isWorker != slices.Contains(scriptExtensions, path.Ext(glob)) {
		p.addPattern(Pattern{Globs: []string{glob}, IsAddress: true}, none, start)
	}
}

var scriptExtensions = []string{".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx"}

func isURL(text string) bool {
	first, _, _ := strings.Cut(text, "/")
	return strings.Contains(first, ":") || strings.HasPrefix(text, "//")
}
