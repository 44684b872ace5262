package why_test

import (
	"fmt"
	"log"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/why"
)

func ExampleExplain() {
	demo, _ := model.Demo()
	project, err := model.Open(demo.Tree, demo.Path)
	if err != nil {
		log.Fatal(err)
	}
	answer, err := why.Explain(project, "tiny-id@2")
	if err != nil {
		log.Fatal(err)
	}
	for _, edge := range answer.Copies[0].Chains[0] {
		fmt.Println(edge.From.Name, "asks for", edge.Name, "and gets", edge.To.Version)
	}
	fmt.Println(answer.Reasons[0].Text)
	// Output:
	// @shop/api asks for portside and gets 5.3.2
	// portside asks for tiny-id and gets 2.4.1
	// 2.4.1 and 3.0.0 cannot be deduplicated: portside@5.3.2 asks for ^2.4.0 and @shop/api@1.0.0 for ^3.0.0, and no version is in both
}
