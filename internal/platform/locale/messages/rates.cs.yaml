rates:
  title: Kolik stojí váš kapitál
  lead: "EVA říká, kolik firma {{.Entity}} vydělá po zdanění nad to, co čekají vlastníci. Tyto sazby ve výkazech nejsou."
  step:
    upload: Nahrajte výkazy
    rates: Zkontrolujte dvě sazby
    pick: Vyberte šablonu
    tell: Určete, komu dát vědět
  ask:
    cost_of_equity: Jaký roční výnos čekají vlastníci?
    tax_rate: Jakou sazbou se daní zisk?
  help:
    cost_of_equity: Jde o výnos, který by při stejném riziku získali jinde, tedy o náklady vlastního kapitálu. Čím je vyšší, tím nižší vyjde EVA.
    tax_rate: Jde o zákonnou sazbu. EVA ji potřebuje proto, že úroky snižují daň, a také pro měsíce a čtvrtletí, za které daň ještě není známa.
  reason:
    build_up: "Navrhujeme {{.Rate}}: {{.Parts}}. Tak vychází z vašich čísel ({{.Period}}) stavebnicový model Ministerstva průmyslu a obchodu. Pokud jste nezadali výnos dluhopisů a riziko odvětví, počítáme s hrubým odhadem."
    usual_return: "Navrhujeme orientačně {{.Rate}}: asi {{.Bonds}} vynášejí bez rizika státní dluhopisy a {{.Risk}} přidáváme za riziko podnikání. Přesnější odhad vaše údaje neumožňují."
    statutory: "Navrhujeme {{.Rate}}, základní sazbu daně z příjmů právnických osob {{.Country}} v roce {{.Year}}. Zemi jsme odhadli podle měny."
    paid: "Navrhujeme {{.Rate}}. Takovou část zisku před zdaněním u vás činila daň ({{.Period}}). Zákonnou sazbu vám řekne účetní."
    usual_tax: "Navrhujeme {{.Rate}}, což je v Evropě běžná sazba. Tu vaši nelze poznat z měny ani z výkazů, řekne vám ji účetní."
  part:
    risk_free_rate: "{{.Rate}} vynášejí bez rizika státní dluhopisy"
    size_premium: "{{.Rate}} přidáváme za menší velikost firmy"
    business_risk_premium: "{{.Rate}} za riziko samotného podnikání"
    stability_premium: "{{.Rate}} za slabší krytí krátkodobých závazků"
    structure_premium: "{{.Rate}} za to, že věřitelé mají přednost před vlastníky"
  country:
    CZK: v Česku
    PLN: v Polsku
    HUF: v Maďarsku
    USD: v USA (federální)
    GBP: ve Velké Británii
  state:
    open: Návrh
    assumed: Předpoklad
    confirmed: Potvrzeno
    elsewhere: je zadáno po obdobích nebo vychází z jiných nastavení.
  by_period: Změnit od určitého období
  confirm: Potvrzuji, že tyto sazby pro nás platí
  until_confirmed: Dokud návrh nepotvrdíte nebo nezměníte, bude u všech čísel, která z něj vycházejí, poznámka „předpoklad“.
  go_on: Pokračovat
  skip: Teď ne
  saved: Sazby jsou uloženy.
  out_of_range: Zadejte nezápornou sazbu nižší než 100 %.
  no_rate: "{{.Key}} není sazba"
  not_a_parameter: "{{.Key}} není mezi parametry jednotky; doplňte ho tam, nebo ho z tohoto seznamu odeberte"
  needs: K výpočtu ještě chybí
  assumed: "Zatím nepotvrzené předpoklady: {{.Rates}}."
  review: Potvrdit nebo změnit
  eva:
    created: Firma vydělala víc, než kolik stojí její kapitál.
    destroyed: Firma vydělala méně, než kolik stojí její kapitál.
    open: Jak jsme k tomu došli
    lacking: K výpočtu EVA chybí jen výnos, který čekají vlastníci, a sazba daně.
    unlock: Zobrazit návrh
    needs_figures: Sazby jsou zadané, ale k výpočtu EVA chybí údaj, který ve výkazech nebyl.
    see_needs: Zobrazit který
