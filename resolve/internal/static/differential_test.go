package static

import (
	"bytes"
	"encoding/json"
	"flag"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

var (
	seed     = flag.Uint64("seed", 1, "the seed of TestAgreesWithNode")
	programs = flag.Int("programs", 4000, "how many programs TestAgreesWithNode generates")
)

// inNode runs each program with both values of hidden, which the evaluator does not know. A program that throws or has a cycle gives null.
const inNode = `
const describe = (v) => {
  const type = v === null ? 'null' : typeof v;
  if (Array.isArray(v) || v instanceof Set) return { type: 'array', items: Array.from(v, describe) };
  if (v instanceof RegExp) return { type: 'regexp' };
  if (type === 'object') return { type, entries: Object.fromEntries(Object.entries(v).map(([key, value]) => [key, describe(value)])) };
  return { type, text: type === 'function' ? '' : String(v) };
};
const run = (body, hidden) => {
  try { return describe(new Function('path', 'hidden', '"use strict";' + body)(require('path').posix, hidden)) } catch { return null }
};
console.log(JSON.stringify(JSON.parse(require('fs').readFileSync(0, 'utf8')).map((body) => [run(body, true), run(body, false)])));
`

type nodesValue struct {
	Type, Text string
	Items      []*nodesValue
	Entries    map[string]*nodesValue
}

var typesInNode = map[Kind]string{
	Undefined: "undefined", Null: "null", Bool: "boolean", Number: "number", String: "string",
	Object: "object", Array: "array", Regexp: "regexp", Function: "function",
}

// allows reports whether what the evaluator says of a value is true of Node's.
func allows(ours Value, nodes *nodesValue) bool {
	switch {
	case ours.Kind == Unknown:
		return true
	case typesInNode[ours.Kind] != nodes.Type:
		return false
	case ours.Kind == Array:
		return allowsItems(ours.ref.items, nodes.Items)
	case ours.Kind == Object:
		for _, entry := range ours.ref.entries {
			if _, isThere := nodes.Entries[entry.Key]; !isThere && entry.Value.Kind != Unknown {
				return false
			}
		}
		for key, value := range nodes.Entries {
			if ours.ref.find(key) < 0 && ours.ref.gap == nil || !allows(ours.property(key), value) {
				return false
			}
		}
		return true
	}
	text, _ := ours.asText()
	return text == nodes.Text || ours.Kind == Regexp
}

// allowsItems lets a loose item stand for any number of Node's.
func allowsItems(ours []Value, nodes []*nodesValue) bool {
	for len(ours) > 0 && !ours[0].loose {
		if len(nodes) == 0 || !allows(ours[0], nodes[0]) {
			return false
		}
		ours, nodes = ours[1:], nodes[1:]
	}
	if len(ours) == 0 {
		return len(nodes) == 0
	}
	for len(ours) > 1 && ours[1].loose {
		ours = ours[1:]
	}
	for skipped := range len(nodes) + 1 {
		if allowsItems(ours[1:], nodes[skipped:]) {
			return true
		}
	}
	return false
}

func isWhollyKnown(v Value) bool {
	return v.Kind != Unknown && (v.ref == nil || !slices.ContainsFunc(v.ref.items, func(item Value) bool { return !isWhollyKnown(item) }) &&
		!slices.ContainsFunc(v.ref.entries, func(entry Entry) bool { return !isWhollyKnown(entry.Value) }))
}

// TestAgreesWithNode allows two answers: Node's, and unknown.
func TestAgreesWithNode(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node is not installed")
	}
	dice := rand.New(rand.NewPCG(*seed, 0))
	bodies := make([]string, *programs)
	for i := range bodies {
		bodies[i] = generateProgram(dice)
	}
	input, _ := json.Marshal(bodies)
	node := exec.CommandContext(t.Context(), "node", "-e", inNode)
	node.Stdin = bytes.NewReader(input)
	output, err := node.Output()
	var answers [][2]*nodesValue
	if err != nil || json.Unmarshal(output, &answers) != nil {
		t.Fatalf("Node gave no answers: %v", err)
	}
	compared, known := 0, 0
	var wrong []string
	for i, body := range bodies {
		// The evaluator takes it that a configuration does load.
		if slices.Contains(answers[i][:], nil) {
			continue
		}
		m, index := machineFor(map[string]string{"a.js": "const path = require('path'); module.exports = (() => {" + body + "})()"})
		ours := m.Load(index.At("/app/a.js"))
		if compared++; !allows(ours, answers[i][0]) || !allows(ours, answers[i][1]) {
			_, rest, _ := strings.Cut(body, "\n")
			wrong = append(wrong, rest+"\n  gives "+show(ours))
		} else if isWhollyKnown(ours) {
			known++
		}
	}
	t.Logf("%d programs, of which %d run: %d have Node's value, %d are partly unknown, %d are wrong", len(bodies), compared, known, compared-known-len(wrong), len(wrong))
	slices.SortFunc(wrong, func(a, b string) int { return len(a) - len(b) })
	for _, program := range wrong[:min(len(wrong), 40)] {
		t.Error(program)
	}
	if known < compared/2 {
		t.Errorf("only %d of %d values are known", known, compared)
	}
}
