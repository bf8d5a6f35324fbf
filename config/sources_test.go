package config_test

import (
	"fmt"
	"regexp"
	"testing"

	"github.com/bellwether-bsc/bellwether/config"
)

func TestSourceMistakesHaveTheirPlace(t *testing.T) {
	for yaml, want := range map[string]string{
		"sources:\n- {key: a, type: file, path: x, schedule: '0 0 30 2 *'}":       `:3:\d+: .*never run`,
		"sources:\n- {key: a, type: file, path: x, schedule: 'CRON_TZ=UTC'}":      `:3:\d+: .*not a schedule`,
		"sources:\n- {key: a, type: file, path: x, alert_after: -1}":              `:3:\d+: .*1 or more`,
		"sources:\n- key: a\n  type: file\n  path: x\n  currency: crowns":         `:6:\d+: .*not a currency`,
		"sources:\n- key: a\n  type: http\n  path: x\n  url: https://a.test/b":    `:5:\d+: .*no use for this key`,
		"sources: [{key: a, type: file, path: x}, {key: a, type: file, path: y}]": `two sources`,
		"watch: {distress: [sales]}":                                              `:2:\d+: .*no zones`,
	} {
		_, err := config.Parse("bellwether.yaml", []byte("version: 1\n"+yaml), config.Everything)
		if !regexp.MustCompile(want).MatchString(fmt.Sprint(err)) {
			t.Errorf("%s\ngave %v, want %s", yaml, err, want)
		}
	}
}
