package run

import (
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// SayNotReached records the conditions that stand after the chosen one.
func (r *Run) SayNotReached(topic Topic, chosen *jsondoc.Member, later []jsondoc.Member) {
	if !r.Recording() {
		return
	}
	var hidden []string
	for i := range later {
		step := r.Step(topic, trace.NotReached).About(later[i].Key).At(later[i].Span())
		if r.isActive(later[i].Key) && later[i].Key != "default" {
			step.Say("active too, but the order of the keys decides")
		} else {
			step.Say("")
		}
		hidden = append(hidden, later[i].Key)
	}
	if chosen.Key == "default" && len(hidden) > 0 {
		r.Note("default-hides-conditions", chosen.Span(), `"default" always matches, so %s after it can never be chosen; it belongs last`, source.List(hidden, 6))
	}
}
