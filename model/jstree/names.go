package jstree

// Vars lists the names that "var" declares anywhere in the body of a file or of a function.
func Vars(body *Node) (names []string) {
	// A chain of "else if" may be too long to recurse on.
	for statements := []*Node{body}; len(statements) > 0; statements = statements[1:] {
		switch n := statements[0]; {
		case n.Is(Variables) && n.Token == "var":
			names = appendBound(names, n)
		case n != nil && n.Kind >= Block && n.Kind != Variables:
			statements = append(statements, n.Parts...)
		}
	}
	return names
}

// Bound lists the names that a declaration or a pattern binds. It accepts nil.
func Bound(n *Node) []string { return appendBound(nil, n) }

func appendBound(names []string, n *Node) []string {
	switch {
	case n == nil:
	case n.Kind == Name:
		return append(names, n.Token)
	case n.Kind == Property:
		return appendBound(names, n.Part(1))
	case n.Kind == Assign:
		return appendBound(names, n.Part(0))
	default:
		for _, part := range n.Parts {
			names = appendBound(names, part)
		}
	}
	return names
}
