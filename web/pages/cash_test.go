package pages_test

import (
	"html"
	"net/http"
	"regexp"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/app"
	"github.com/bellwether-bsc/bellwether/internal/app/apptest"
	"github.com/bellwether-bsc/bellwether/internal/demo"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func TestTheDemoAnswersAboutCashWithinTwoClicks(t *testing.T) {
	if testing.Short() {
		t.Skip("it starts the demo")
	}
	t.Parallel()
	file, err := demo.Prepare(t.Context(), t.TempDir(), time.Now())
	if err != nil {
		t.Fatal(err)
	}
	c := webtest.Connect(t, apptest.Start(t, app.Options{Config: file, AdminToken: webtest.AdminToken}).URL(), webtest.AdminToken)
	click := func(on, text string) string {
		t.Helper()
		link := regexp.MustCompile(`href="([^"]+)">` + regexp.QuoteMeta(text) + `</a>`).FindSubmatch(fetch(c, on).Want(http.StatusOK).Body)
		if link == nil {
			t.Fatalf("%s has no link %q", on, text)
		}
		return html.UnescapeString(string(link[1]))
	}
	cash := click("/", "Where did the cash go?")
	wantReading(t, c, cash, "What took the most:", "Net profit or loss", "Inventory −", "Operating cash flow", "Change in cash", "Derived from")
	fetch(c, cash).Without("Unexplained")
	owed := click(cash, "Receivables")
	wantReading(t, c, owed, "The open items agree with the balance sheet", "Who owes us?", "Otter Waterworks (made up)", "Factoring brings")
	wantReading(t, c, click(owed, "Payables"), "The open items agree with the balance sheet", "Whom do we owe?", "Alder Foundry (made up)")
	wantReading(t, c, click(cash, "What if volume falls by a tenth?"),
		"What would follow", "Then (estimate)", "Economic value added (EVA)", "Net profit", "Cash", "Margin of safety", "Operating leverage", "501100 Castings")
}
