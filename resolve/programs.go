package resolve

import "github.com/mapview-app/mapview/resolve/trace"

// Programs lists the project's programs, what ships first, each with the files that it answers for.
// It returns what it could list beside any error.
func (r *Resolver) Programs() (trace.Programs, error) { return r.engine().Programs() }

// Program describes one program, with all of the project's files that it loads. It reports whether there is one of that name.
func (r *Resolver) Program(name string) (trace.Program, bool) { return r.engine().Program(name) }

// Modules lists the project's own files whose imports count under a query's profile or program, relative to the root.
// It returns what it could list beside any error.
func (r *Resolver) Modules(q trace.Query) ([]string, error) { return r.engine().Modules(q) }

// NamingFiles lists the configurations and manifests that may name modules by strings and are none of Modules, relative to the root.
// Written has their names, under auto.
func (r *Resolver) NamingFiles(q trace.Query) []string { return r.engine().NamingFiles(q) }

// Written lists the imports of a query's referrer as queries, without resolving them.
func (r *Resolver) Written(q trace.Query) []trace.Imported { return r.engine().Written(q) }

// ImportsOf is Written with each import's answer and verdict.
func (r *Resolver) ImportsOf(q trace.Query) ([]trace.Imported, error) { return r.engine().ImportsOf(q) }

// Judge gives the verdict on one import. It has no status for a query that cannot be asked.
func (r *Resolver) Judge(q trace.Query) trace.Verdict { return r.engine().Judge(q) }

// UsesOf says who imports a file, or the packages in some folders, and how each program reaches them. The paths are real.
// With a program's name, it speaks only of that program.
func (r *Resolver) UsesOf(program string, paths ...string) trace.Uses {
	return r.engine().UsesOf(program, paths)
}
