package tools

// readEleventy is for the data files and templates in JavaScript, which Eleventy has Node import.
func readEleventy(r *reading) []*Tool {
	t := r.tool(Runs, "tsx")
	r.useNode(t)
	t.Does = "runs this file for Eleventy"
	t.Claims = scanned(r.Dir, "**/_data/**/*.?([cm])js", "**/*.{11ty,11tydata}.?([cm])js")
	return []*Tool{t}
}
