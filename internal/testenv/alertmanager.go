package testenv

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Alertmanager is a real one on loopback, which notifies nobody.
type Alertmanager struct {
	URL string

	address string
	process *Process
}

// ActiveAlert is an alert as Alertmanager lists it.
type ActiveAlert struct {
	Labels, Annotations map[string]string
	GeneratorURL        string
}

// StartAlertmanager starts one, and waits until it answers.
func StartAlertmanager(tb testing.TB) *Alertmanager {
	tb.Helper()
	address := fmt.Sprintf("127.0.0.1:%d", FreePort(tb))
	a := &Alertmanager{URL: "http://" + address, address: address}
	a.start(tb)
	return a
}

// Restart kills it and starts it again, with nothing remembered.
func (a *Alertmanager) Restart(tb testing.TB) {
	tb.Helper()
	a.process.Kill()
	a.start(tb)
}

func (a *Alertmanager) start(tb testing.TB) {
	tb.Helper()
	program, home := Require(tb, "alertmanager", "prometheus-alertmanager"), tb.TempDir()
	config := filepath.Join(home, "alertmanager.yml")
	must(tb, os.WriteFile(config, []byte("route: {receiver: nobody}\nreceivers: [{name: nobody}]\n"), 0o600))
	a.process = StartProcess(tb, exec.Command(program, "--config.file="+config, "--storage.path="+home,
		"--web.listen-address="+a.address, "--cluster.listen-address="))
	a.process.Await(tb, "Alertmanager is ready", func() bool {
		response, err := http.Get(a.URL + "/-/ready")
		return err == nil && response.Body.Close() == nil && response.StatusCode == http.StatusOK
	})
}

// Active lists the alerts that have not ended.
func (a *Alertmanager) Active(tb testing.TB) []ActiveAlert {
	tb.Helper()
	response, err := http.Get(a.URL + "/api/v2/alerts")
	must(tb, err)
	defer response.Body.Close()
	var alerts []ActiveAlert
	must(tb, json.NewDecoder(response.Body).Decode(&alerts))
	return alerts
}
