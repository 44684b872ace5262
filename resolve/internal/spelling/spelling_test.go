package spelling

import (
	"math/rand/v2"
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

func TestNoSlipHasAHopelessStart(t *testing.T) {
	random, slips := rand.New(rand.NewPCG(1, 0)), 0
	for range 20_000 {
		wrong := make([]byte, 12+random.IntN(8))
		for i := range wrong {
			wrong[i] = byte('a' + random.IntN(26))
		}
		name := string(wrong)
		for range 1 + random.IntN(4) {
			at := random.IntN(len(name) - 1)
			name = name[:at] + []string{"", "_", "_" + name[at:at+2], name[at+1:at+2] + name[at:at+1]}[random.IntN(4)] + name[at+2:]
		}
		if len(source.Nearest(string(wrong), []string{name})) == 0 {
			continue
		}
		if slips++; hopelessStart(name, string(wrong)) != "" {
			t.Fatalf("%s is passed over for %s", name, wrong)
		}
	}
	if slips == 0 || hopelessStart("component1.js", "gone1thing.js") != "component1" {
		t.Errorf("%d slips were tried, or a name is not passed over", slips)
	}
}
