package state

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

// AskToFetch asks whether mapview may download, and reloads the project with the permission if so.
func (s *State) AskToFetch() {
	const question = "mapview can download the packages that an answer needs from the\n" +
		"registry in your npm configuration. It checks each against the\nlockfile, keeps it in its own cache, and runs none of it."
	confirm := dialog.NewConfirm("Download packages?", question, func(allowed bool) {
		if allowed {
			s.SetFetch(true)
		}
	}, s.Window)
	confirm.SetConfirmText("Download")
	confirm.SetDismissText("Not now")
	confirm.Show()
}

// SetFetch allows downloads, or stops those under way.
func (s *State) SetFetch(allowed bool) {
	origin := s.Project.Origin
	origin.Fetch = allowed
	s.Open(origin)
}

func (s *State) endDownloads() {
	s.Downloading = ""
	if s.stopDownloads != nil {
		s.stopDownloads()
	}
}

// downloads ends those of the project before, and gives the permission for the next one if it has it.
func (s *State) downloads(origin Origin) *model.Downloads {
	s.endDownloads()
	if !origin.Fetch {
		return nil
	}
	ctx, stop := context.WithCancel(context.Background())
	s.stopDownloads = stop
	return &model.Downloads{Context: ctx, Dir: tree.ToOS(origin.Path), Progress: func(p model.Progress) {
		s.loading.Post(ctx, func() {
			s.Downloading = ""
			if p.Done < p.Started {
				s.Downloading = fmt.Sprintf("Downloading %d of %d", p.Done+1, p.Started)
			}
			s.LoadChanged.emit()
		})
	}}
}
