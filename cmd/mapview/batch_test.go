package main

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"testing"
)

func TestBatchAnswersEachLineBeforeTheNextArrives(t *testing.T) {
	stdin, queries := io.Pipe()
	answers, stdout := io.Pipe()
	done := make(chan int)
	go func() { done <- run([]string{"--demo", "resolve", "--batch"}, stdin, stdout, io.Discard) }()
	lines := bufio.NewScanner(answers)
	for _, name := range []string{"fs", "path"} {
		// The start of the next line must not hold back the answer to this one.
		fmt.Fprintf(queries, "{\"specifier\":%q}\n ", name)
		if want := `{"url":"node:` + name + `"}`; !lines.Scan() || lines.Text() != want {
			t.Fatalf("got %q, want %q", lines.Text(), want)
		}
	}
	queries.Close()
	go func() { _, _ = io.Copy(io.Discard, answers) }()
	if code := <-done; code != 0 {
		t.Errorf("exit code %d", code)
	}
}

func TestBatchKeepsTheOrderAndSurvivesALongLine(t *testing.T) {
	const count = 5000
	var input, output strings.Builder
	for i := range count {
		if i == count/2 {
			input.WriteString(`{"specifier":"` + strings.Repeat("a", 3*maxLine) + "\"}\n")
		}
		fmt.Fprintf(&input, "{\"specifier\":\"./src/render.js?%d\"}\n", i)
	}
	run([]string{"--demo", "resolve", "--batch"}, strings.NewReader(input.String()), &output, io.Discard)
	lines := strings.Split(strings.TrimSpace(output.String()), "\n")
	if len(lines) != count+1 || !strings.Contains(lines[count/2], "longer than 1 MB") {
		t.Fatalf("%d answers, with %.100s for the long line", len(lines), lines[count/2])
	}
	for i, line := range append(lines[:count/2], lines[count/2+1:]...) {
		if want := fmt.Sprintf(`{"url":"file:///demo/shop/src/render.js?%d"}`, i); line != want {
			t.Fatalf("got %s, want %s", line, want)
		}
	}
}
