package profile_test

import (
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/resolve/profile"
)

func TestEveryToolHasTraitsThatAProfileInherits(t *testing.T) {
	for _, name := range profile.Names() {
		base, _ := profile.Named(name)
		if !base.Historical && (base.Traits.Tool == "" || base.Traits.Loader == "") {
			t.Errorf("%s lacks a tool or a loader", name)
		}
		if heir, err := base.Extend("app", model.CustomProfile{}); err != nil || heir.Traits != base.Traits {
			t.Errorf("a profile that extends %s loses its traits: %v", name, err)
		}
	}
}
