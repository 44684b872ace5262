package json

import (
	"io"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/resolve/report"
)

type jsonRanking struct {
	Verdict      string        `json:"verdict"`
	Dependencies int           `json:"dependencies"`
	NotTried     int           `json:"notTried,omitempty"`
	Upgrades     []jsonUpgrade `json:"upgrades"`
}

type jsonUpgrade struct {
	Name      string                 `json:"name"`
	Old       string                 `json:"old"`
	New       string                 `json:"new,omitempty"`
	Verdict   changes.UpgradeVerdict `json:"verdict"`
	Imports   int                    `json:"imports"`
	Broken    int                    `json:"broken"`
	Place     string                 `json:"place,omitempty"`
	Statement string                 `json:"statement,omitempty"`
	Reason    string                 `json:"reason,omitempty"`
	Risks     []jsonRisk             `json:"risks,omitempty"`
	Remedies  []jsonRemedy           `json:"remedies,omitempty"`
}

type jsonRisk struct {
	Package string `json:"package"`
	jsonFlag
}

type jsonRemedy struct {
	Versions   []string   `json:"versions"`
	Unchanged  bool       `json:"unchanged,omitempty"`
	Companions []string   `json:"companions,omitempty"`
	Tried      int        `json:"tried,omitempty"`
	Candidates int        `json:"candidates,omitempty"`
	Unknown    []string   `json:"unknown,omitempty"`
	Risks      []jsonRisk `json:"risks,omitempty"`
}

// WriteRanking writes the ranking of the upgrades for other programs.
func WriteRanking(r changes.Ranking, w io.Writer) error {
	out := jsonRanking{Dependencies: r.Dependencies, NotTried: r.Waiting, Upgrades: outline.Mapped(r.Upgrades, upgradeInJSON)}
	out.Verdict, _ = r.Verdict()
	return report.WriteJSON(w, out)
}

func upgradeInJSON(u changes.Upgrade) jsonUpgrade {
	return jsonUpgrade{
		Name: u.Name, Old: u.Old, New: u.New, Verdict: u.Verdict, Imports: u.Imports, Broken: u.Broken,
		Place: u.Place, Statement: u.Statement, Reason: u.Reason, Remedies: outline.Mapped(u.Remedies, remedyInJSON),
		Risks: outline.Mapped(u.Risks, riskInJSON),
	}
}

func remedyInJSON(r changes.Remedy) jsonRemedy {
	return jsonRemedy{
		Versions: r.Versions, Unchanged: r.IsUnchanged, Companions: r.Companions, Tried: r.Tried, Candidates: r.Candidates, Unknown: r.Unknown,
		Risks: outline.Mapped(r.Risks, riskInJSON),
	}
}

func riskInJSON(risk changes.Risk) jsonRisk { return jsonRisk{risk.Package, jsonFlag(risk.Flag)} }
