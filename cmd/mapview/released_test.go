package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestReleasedOutputsStillHold(t *testing.T) {
	withHonours := maps.Clone(commands)
	withHonours["honours"] = func(ts *testscript.TestScript, _ bool, args []string) {
		now := strings.ReplaceAll(ts.ReadFile("stdout"), ts.Getenv("WORK"), "$WORK")
		if broken := breach(args[0], decodeAll(ts.ReadFile(args[0])), decodeAll(now)); broken != "" {
			ts.Fatalf("%s", broken)
		}
	}
	testscript.Run(t, testscript.Params{Files: []string{"../../testdata/released/outputs.txtar"}, Setup: isolate, Cmds: withHonours})
}

func decodeAll(text string) (values []any) {
	for decoder := json.NewDecoder(strings.NewReader(text)); decoder.More(); {
		var value any
		if err := decoder.Decode(&value); err != nil {
			panic(err)
		}
		values = append(values, value)
	}
	return values
}

// sentences are the fields that may be reworded, if they have a space in them.
var sentences = strings.Fields("text message diagnosis cause parting reason verdict profileOrigin origin title summary")

// breach says what a program that reads the released JSON would miss now. New fields and new items are no breach.
func breach(place string, released, now any) string {
	switch released := released.(type) {
	case map[string]any:
		fields, _ := now.(map[string]any)
		for key, want := range released {
			got, present := fields[key]
			sentence, _ := want.(string)
			if _, isText := got.(string); isText && strings.Contains(sentence, " ") && slices.Contains(sentences, key) {
				continue
			} else if !present {
				return place + "." + key + " is gone"
			} else if broken := breach(place+"."+key, want, got); broken != "" {
				return broken
			}
		}
	case []any:
		items, isList := now.([]any)
		if !isList {
			return place + " is no list"
		}
		for i, want := range released {
			at := slices.IndexFunc(items, func(got any) bool { return breach("", want, got) == "" })
			if at < 0 {
				return breach(fmt.Sprintf("%s[%d]", place, i), want, append(items, "nothing")[0])
			}
			items = items[at+1:]
		}
	default:
		if released != now {
			return fmt.Sprintf("%s was %v, and is %v", place, released, now)
		}
	}
	return ""
}

func TestBreachesAreRecognised(t *testing.T) {
	const released = `{"a":[1,{"b":null}],"text":"Some words"}`
	for now, want := range map[string]string{
		`{"a":[0,1,{"b":null,"c":1}],"text":"Other words","d":1}`: "",
		`{"a":[1,{}],"text":""}`:                                  "[0].a[1].b is gone",
		`{"a":["1",{"b":null}],"text":""}`:                        "[0].a[0] was 1, and is 1",
		`{"a":null,"text":""}`:                                    "[0].a is no list",
		`{"a":[1,{"b":null}]}`:                                    "[0].text is gone",
	} {
		if got := breach("", decodeAll(released), decodeAll(now)); got != want {
			t.Errorf("%s: got %q, want %q", now, got, want)
		}
	}
}
