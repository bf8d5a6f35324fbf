package testenv

import (
	"encoding/json"
	"html"
	"net/http"
	"strings"
	"testing"
	"time"
	"unicode/utf8"
)

// StartSlack starts a stand-in for an incoming webhook, which holds Block Kit's limits.
// Slack allows a request a second and "short bursts", which is taken here as 5 in 3 s.
func StartSlack(tb testing.TB) *Receiver {
	tb.Helper()
	return startReceiver(tb, "/services/T000/B000/s3cretT0kenInThePath", http.StatusOK, readSlack, rate{5, 3 * time.Second})
}

func readSlack(body []byte) (text, refusal string) {
	var message struct {
		Text   string
		Blocks []struct {
			Type string
			Text struct{ Type, Text string }
		}
	}
	switch err := json.Unmarshal(body, &message); {
	case err != nil:
		return "", "invalid_payload"
	case message.Text == "" && len(message.Blocks) == 0:
		return "", "no_text"
	case len(message.Blocks) > 50:
		return "", "invalid_blocks"
	}
	var lines []string
	for _, block := range message.Blocks {
		length := utf8.RuneCountInString(block.Text.Text)
		isHeader := block.Type == "header" && block.Text.Type == "plain_text" && length <= 150
		isSection := block.Type == "section" && length <= 3000
		if length == 0 || !isHeader && !isSection {
			return "", "invalid_blocks"
		}
		lines = append(lines, block.Text.Text)
	}
	if text = strings.Join(lines, "\n"); utf8.RuneCountInString(text) > 12_000 { // undocumented, but met in practice
		return "", "msg_blocks_too_long"
	}
	return html.UnescapeString(text), ""
}
