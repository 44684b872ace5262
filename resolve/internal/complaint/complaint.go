// Package complaint finds the import errors in a tool's message or in a whole log. It reads no file: a log is untrusted text.
package complaint

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// Complaint is one error, in the words of the log. Each path is as it was printed, perhaps on another machine.
type Complaint struct {
	// Tool printed it, and Author is the tool whose words those are.
	Tool, Author *Tool
	// Platform is the one that a bundle was for, in lower case, where the log says so.
	Platform string
	// These are the wording's.
	IsEntry, IsConfigured, IsByImport, IsLoose bool
	// Version is the tool's, and Node the version of Node that ran it, where the log has them.
	Version, Node string
	// Code is the load's code, and is empty for an import that does not resolve.
	Code string
	// Note, Cause and Fix are the wording's.
	Note, Cause, Fix string
	// Specifier is the import as it is written. Named is that, or the path that it leads to.
	Specifier, Named string
	// Package or Manifest is the package that was asked, and Subpath is what for.
	Package, Manifest, Subpath string
	// Target is the file that the import leads to, and Name is the export that it lacks.
	Target, Name string
	// Global is a name of Node's that is not defined where the code ran.
	Global string
	// From is the importing file, Folder its folder, Frame the first file of a stack, and Page the page that loaded it.
	From, Folder, Frame, Page string
	// Line is in From, or without that in Target.
	Line int
	// Text is the message itself.
	Text string
	Signs
	Sighting
}

// Profiles are those that the tool may stand for. There are none where the file's own program applies.
func (c Complaint) Profiles() []string {
	if c.Tool.Profiles != nil {
		return c.Tool.Profiles
	}
	return c.Author.Profiles
}

// Most is the number of distinct errors that are taken from one log.
const Most = 100

const (
	// A block of lines is searched with some of its neighbours', where an error's place or stack may be.
	blockLines, contextLines = 400, 60
	// The text around one message that may belong to it, in bytes.
	mostBefore, mostAfter = 2500, 6000
	// A heading may stand above many messages.
	mostAbove = 8000
)

type reader struct {
	tools     []*Tool
	telltales []string
	// speaker is the tool whose output began last.
	speaker *Tool
	version string
	found   []Complaint
	asides  []Complaint
	seen    map[Complaint]bool
}

// Read lists the distinct errors in a log, in their order. It holds only a block of lines at a time. isCut reports that there are more than Most.
func Read(ctx context.Context, log io.Reader) (found []Complaint, isCut bool, err error) {
	all, err := tools()
	if err != nil {
		return nil, false, err
	}
	r := reader{tools: all, seen: map[Complaint]bool{}, telltales: slices.Clone(telltales)}
	for _, t := range all {
		r.telltales = append(r.telltales, t.Telltales...)
	}
	input := lineReader{Reader: bufio.NewReaderSize(source.NewReader(log), longestLine)}
	var before, block []string
	for isLast := false; !isLast && len(r.found) <= Most && ctx.Err() == nil; {
		more, err := input.readLines(blockLines)
		isLast = errors.Is(err, io.EOF)
		if err != nil && !isLast {
			return nil, false, err
		}
		block = append(block, more...)
		own := len(block)
		if !isLast {
			own -= contextLines
		}
		r.search(before, block[:own], block[own:])
		before, block = block[max(0, own-contextLines):own], slices.Clone(block[own:])
	}
	if r.found == nil {
		r.found = r.asides
	}
	return r.found[:min(len(r.found), Most)], len(r.found) > Most, ctx.Err()
}

// hit is a match in a block's text: a tool's marker, or else one of its wordings.
type hit struct {
	tool    *Tool
	wording *wording
	groups  []int
}

// weight is a match's length, but nothing for one that knows only a code, and so gives way to any that knows the words.
func (h hit) weight() int {
	if h.wording != nil && h.wording.AnyLanguage {
		return 0
	}
	return h.groups[1] - h.groups[0]
}

func (r *reader) search(before, own, after []string) {
	// Most of a log has nothing, and a plain search for words is much faster than the patterns.
	if raw := strings.Join(own, "\n"); !slices.ContainsFunc(r.telltales, func(word string) bool { return strings.Contains(raw, word) }) {
		return
	}
	var parts [3]string
	for i, lines := range [][]string{before, own, after} {
		if len(lines) > 0 {
			parts[i] = plain(lines)
		}
	}
	text, start, end := strings.Join(parts[:], ""), len(parts[0]), len(parts[0])+len(parts[1])
	hits := r.hitsIn(text, false)
	// A loose wording must not take the place of another, nor cut its surroundings short.
	if r.found == nil && !slices.ContainsFunc(hits, func(h hit) bool { return h.wording != nil }) {
		hits = r.hitsIn(text, true)
	}
	for i, h := range hits {
		if h.groups[0] < start || h.groups[0] >= end {
			continue
		}
		if h.wording == nil {
			r.speaker, r.version = h.tool, h.tool.Marker.group(text, h.groups, "version")
			continue
		}
		from, to := max(0, h.groups[0]-mostBefore), min(len(text), h.groups[1]+mostAfter)
		if i > 0 && hits[i-1].wording != nil {
			from = max(from, hits[i-1].groups[1])
		}
		trailing := text[h.groups[1]:to]
		if i+1 < len(hits) {
			to = min(to, hits[i+1].groups[0])
		}
		r.add(h, text, text[from:h.groups[0]], text[h.groups[1]:to], trailing)
	}
}

// telltales are in every wording or marker, or on the line of one.
var telltales = strings.Fields("rror RROR annot ould nable ailed issing export Export specifier Next.js RUN DEV tsx tsdown vite VITE " +
	"TS1 TS2 TS5 TS6 TS7 Module access import trying found torybook wrangler nresolved externalized ESM " +
	"Optimize optimize MIME nknown incompatible ELF Win32 compiled installed scope nexpected")

// hitsIn keeps, of the matches that overlap, the one that starts first, and then the longest.
func (r *reader) hitsIn(text string, loose bool) (hits []hit) {
	// A line may be broken at any space. The copy has the same offsets.
	flat := strings.ReplaceAll(text, "\n", " ")
	for _, t := range r.tools {
		if t.Marker.Regexp != nil {
			for _, groups := range t.Marker.FindAllStringSubmatchIndex(text, -1) {
				hits = append(hits, hit{t, nil, groups})
			}
		}
		for i := range t.Wordings {
			if t.Wordings[i].IsLoose != loose {
				continue
			}
			for _, form := range []string{text, flat} {
				for _, groups := range t.Wordings[i].Message.FindAllStringSubmatchIndex(form, -1) {
					if form == text || !t.Wordings[i].AnyLanguage && strings.Count(text[groups[0]:groups[1]], "\n") <= 4 {
						hits = append(hits, hit{t, &t.Wordings[i], groups})
					}
				}
			}
		}
	}
	slices.SortStableFunc(hits, func(a, b hit) int { return cmp.Or(a.groups[0]-b.groups[0], b.weight()-a.weight()) })
	end := 0
	return slices.DeleteFunc(hits, func(h hit) bool {
		overlaps := h.groups[0] < end
		if !overlaps {
			end = h.groups[1]
		}
		return overlaps
	})
}

// add takes the text around a message up to its neighbours, and in trailing also beyond the next.
func (r *reader) add(h hit, text, before, after, trailing string) {
	w := h.wording
	c := Complaint{Tool: h.tool, Author: h.tool, Code: w.Code, Note: w.Note, Cause: w.Cause, Fix: w.Fix}
	c.IsEntry, c.IsConfigured, c.IsByImport, c.IsLoose = w.IsEntry, w.IsConfigured, w.IsByImport, w.IsLoose
	c.fill(w.Message, text, h.groups)
	for _, p := range w.Before {
		c.fillFromLast(p, before)
	}
	for _, p := range h.tool.Headings {
		c.fillFromLast(p, text[max(0, h.groups[0]-mostAbove):h.groups[0]])
	}
	for _, p := range w.After {
		for _, groups := range p.FindAllStringSubmatchIndex(after, -1) {
			c.fill(p, after, groups)
		}
	}
	named := strings.NewReplacer("{dependent}", cmp.Or(c.Dependent, "a dependency"))
	c.Cause, c.Fix = named.Replace(c.Cause), named.Replace(c.Fix)
	c.sight(h.wording.Symptom, text[max(0, h.groups[0]-mostBefore):h.groups[0]], after)
	r.attribute(&c, before, after, trailing)
	if !r.seen[c] {
		r.seen[c] = true
		c.Signs = signsAround(before, after)
		c.Text = strings.Join(strings.Fields(strings.TrimSuffix(text[h.groups[0]:h.groups[1]], w.Message.group(text, h.groups, "beyond"))), " ")
		r.keep(c)
	}
}

// attribute finds the tool that printed words which several tools share, and its version.
func (r *reader) attribute(c *Complaint, before, after, trailing string) {
	author := c.Tool
	hasEnded := author.Trailer.Regexp != nil && author.Trailer.MatchString(after)
	for _, t := range r.tools {
		isNearby := t.Nearby.Regexp != nil && (t.Nearby.MatchString(after) || t.Nearby.MatchString(before))
		// A program that crashes ends the output of whatever ran before it, unless that is what runs it.
		isSpeaking := t == r.speaker && (!hasEnded || len(t.Wordings) == 0 && t.Marker.SubexpIndex("version") < 0)
		if (slices.Contains(t.Takes, author.file) || author.AnyTool && !t.Types) && (isNearby || isSpeaking) {
			c.Tool = t
		}
	}
	if c.Tool == r.speaker {
		c.Version = r.version
	}
	if c.Tool.Trailer.Regexp != nil {
		c.fill(c.Tool.Trailer, trailing, c.Tool.Trailer.FindStringSubmatchIndex(trailing))
	}
	if c.Tool.file == ProjectsNode {
		c.Node = c.Version
	}
}

func (p pattern) group(text string, groups []int, name string) string {
	for i, own := range p.SubexpNames() {
		if own == name && groups != nil && groups[2*i] >= 0 {
			return text[groups[2*i]:groups[2*i+1]]
		}
	}
	return ""
}

func (c *Complaint) fillFromLast(p pattern, text string) {
	if all := p.FindAllStringSubmatchIndex(text, -1); all != nil {
		c.fill(p, text, all[len(all)-1])
	}
}

func (c *Complaint) fill(p pattern, text string, groups []int) {
	for name, field := range map[string]*string{
		"version": &c.Version, "node": &c.Node, "specifier": &c.Specifier, "named": &c.Named, "package": &c.Package, "manifest": &c.Manifest,
		"subpath": &c.Subpath, "target": &c.Target, "name": &c.Name, "from": &c.From, "folder": &c.Folder, "frame": &c.Frame, "page": &c.Page,
		"other": &c.Other, "mode": &c.Mode, "dependent": &c.Dependent, "range": &c.Range, "found": &c.Found, "global": &c.Global,
	} {
		// The copy lets the block go.
		if found := p.group(text, groups, name); *field == "" && (name != "frame" || isImporter(found, c.Target)) {
			*field = strings.Clone(found)
		}
	}
	c.Platform = cmp.Or(c.Platform, strings.Clone(strings.ToLower(p.group(text, groups, "platform"))))
	if line, err := strconv.Atoi(p.group(text, groups, "line")); err == nil && c.Line == 0 {
		c.Line = line
	}
}

// isImporter is false of a frame in the tool itself, or in the file that it could not load.
func isImporter(frame, target string) bool {
	frame = strings.ReplaceAll(frame, `\`, "/")
	return frame != strings.ReplaceAll(target, `\`, "/") && !strings.Contains(frame, "/.pnp.") && !strings.HasPrefix(frame, "internal/") && frame != "module.js" &&
		!slices.ContainsFunc(hookingPackages, func(tool string) bool { return strings.Contains(frame, "node_modules/"+tool) })
}

// hookingPackages stand between an import and Node's own search, so their frames come before the importer's.
var hookingPackages = strings.Fields("jest- @jest/ tsx/ ts-node/ @cspotcode/ vitest/ vite/ " +
	"tsconfig-paths/ module-alias/ pirates/ v8-compile-cache/ require-in-the-middle/")
