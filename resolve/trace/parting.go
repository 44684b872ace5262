package trace

// Parting finds the first decision on which two traces differ, as an index into the steps of each.
// An index is -1 if that trace has no step left there, and both are if the traces decide alike.
func Parting(a, b *Trace) (inA, inB int) {
	left, right := decisions(a), decisions(b)
	for len(left) > 0 && len(right) > 0 && isAlike(a.Steps[left[0]], b.Steps[right[0]]) {
		left, right = left[1:], right[1:]
	}
	inA, inB = -1, -1
	if len(left) > 0 {
		inA = left[0]
	}
	if len(right) > 0 {
		inB = right[0]
	}
	return inA, inB
}

// decisions leaves out the steps that only follow from the others, or from where a package happens to be installed.
func decisions(t *Trace) []int {
	var indexes []int
	for i, step := range t.Steps {
		switch {
		case step.Kind == Link, step.Kind == Tool, step.Outcome == NotReached, step.Outcome == NotActive:
		case step.Outcome == NoMatch && step.Kind != Field:
		default:
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func isAlike(a, b Step) bool {
	return a.Kind == b.Kind && a.Subject == b.Subject && a.Outcome == b.Outcome
}
