# The demo's names and notes in Czech. A definition holds one text, so the demo is made in one language.
Pump Works (made up): Pumpárna (smyšlená)
Pumps division: Divize čerpadel
Valves division: Divize armatur
Service division: Divize servisu
Pumps division (made up): Divize čerpadel (smyšlená)
Valves division (made up): Divize armatur (smyšlená)
Eliminations: Eliminace
Machinery sector (made up): Strojírenství (smyšlené)
Competitor (made up): Konkurent (smyšlený)
IT integrator: Systémový integrátor
IT integrator (published figures): Systémový integrátor (zveřejněné údaje)
Stairlift maker: Výrobce schodišťových výtahů
Stairlift maker (published figures): Výrobce schodišťových výtahů (zveřejněné údaje)
Garden tractor maker: Výrobce zahradních traktorů
Engineering division: Strojírenská divize

Managing director: Generální ředitel
Finance director: Finanční ředitel
Head of sales: Vedoucí obchodu
Head of service: Vedoucí servisu
Head of production: Vedoucí výroby
Head of quality: Vedoucí kvality
Head of purchasing: Vedoucí nákupu
Head of personnel: Vedoucí personalistiky
Head of valves: Ředitel divize armatur
Head of pumps: Ředitel divize čerpadel
Foundry manager: Vedoucí slévárny

Financial: Finance
Customers: Zákazníci
Internal processes: Interní procesy
Learning and growth: Učení a růst
Value: Hodnota
Financial health: Finanční zdraví

Create value: Tvořit hodnotu
Grow sales: Zvyšovat tržby
Protect the margin: Udržet marži
Free up cash: Uvolnit hotovost
Win orders: Získávat zakázky
Keep customers: Udržet si zákazníky
Deliver on time: Dodávat včas
Make it right first time: Vyrábět napoprvé správně
Keep stock lean: Držet nízké zásoby
Keep people well and with us: Mít zdravé a věrné lidi
Build skills: Rozvíjet dovednosti
Earn the budget: Splnit plán zisku
Pour sound castings: Odlévat bez vad
Grow profitably: Růst se ziskem
Stay sound: Zůstat finančně zdraví
Earn the cost of equity: Vydělat na náklady vlastního kapitálu
Stay solvent: Udržet platební schopnost
Raise profit: Zvýšit zisk
Cut operating costs: Snížit provozní náklady
Win customers: Získávat zákazníky
Satisfy customers: Mít spokojené zákazníky
Raise productivity: Zvýšit produktivitu
Improve quality: Zlepšit kvalitu
Develop machines faster: Zrychlit vývoj strojů
Keep staff motivated: Udržet motivaci zaměstnanců
Deepen skills: Prohlubovat kvalifikaci

Rent paid: Placené nájemné
Less satisfied customers: Méně spokojení zákazníci
Months to develop a machine: Doba vývoje stroje v měsících
Productivity growth: Růst produktivity
Change in cost ratio: Změna nákladovosti
Change in incident rate: Změna podílu reklamací
Change in development time: Změna doby vývoje

Keep our customers' water moving, with pumps and valves that last.: Dodávat čerpadla a armatury, které vydrží, aby našim zákazníkům stále tekla voda.
The first choice of Central Europe's water utilities, earning more than our capital costs.: Být první volbou vodáren ve střední Evropě a vydělávat víc, než stojí náš kapitál.
Lead the market for garden tractors at home and abroad.: Vést trh zahradních traktorů doma i v zahraničí.
Service contracts bring steady income: Servisní smlouvy přinášejí stálé příjmy
Skilled machinists who stay: Zkušení obráběči, kteří neodcházejí
The valve foundry makes too much scrap: Slévárna armatur má příliš mnoho zmetků
Stock grows faster than sales: Zásoby rostou rychleji než tržby
Utilities are renewing their pumping stations: Vodárny obnovují čerpací stanice
Castings and copper are getting dearer: Odlitky a měď zdražují
Customers pay over 15 days later than we do: Zákazníci platí o více než 15 dní později než my

Porous castings since the foundry changed its sand supplier. Two trial batches with the old sand were sound.: Od změny dodavatele písku jsou odlitky pórovité. Dvě zkušební dávky s původním pískem byly v pořádku.
"Nearly all of the shortfall is in valves: scrap raises consumption, and safety stock ties up capital.": "Téměř celý výpadek je v armaturách: zmetky zvyšují spotřebu a pojistná zásoba váže kapitál."
We hold extra castings to cover the rejects.: Kvůli zmetkům držíme odlitky navíc.
Return to the previous moulding sand: Vrátit se k původnímu formovacímu písku
Run down the safety stock of castings: Snížit pojistnou zásobu odlitků
Call on every invoice a week overdue: Urgovat každou fakturu týden po splatnosti

# The journals.
Machines: Stroje
Depreciation of machines: Oprávky ke strojům
Materials in store: Materiál na skladě
Bank: Běžný účet
Overdraft: Kontokorent
Bank loan: Bankovní úvěr
Trade receivables: Odběratelé
Trade payables: Dodavatelé
Employees: Zaměstnanci
Within the group: Vnitřní zúčtování
Share capital: Základní kapitál
Retained earnings: Nerozdělený zisk
Castings: Odlitky
Steel and copper: Ocel a měď
Components: Nakupované díly
Energy: Energie
Repairs: Opravy
Rent: Nájemné
Freight: Přepravné
Advertising: Reklama
Wages: Mzdy
Social and health insurance: Sociální a zdravotní pojištění
Depreciation: Odpisy
Interest: Úroky
Income tax: Daň z příjmů
Sales of pumps: Tržby za čerpadla
Sales of valves: Tržby za armatury
Sales of services: Tržby za servis
Opening balances: Počáteční účet rozvažný
Opening balance: Počáteční stav
Payment of: Úhrada
Pumps: Čerpadla
Valves: Armatury
Service: Servis
Overhaul of the test rig: Generální oprava zkušebny
Change of stock: Změna zásob
Insurance: Pojistné
Loan drawn: Čerpání úvěru
Overdraft drawn: Čerpání kontokorentu
Wages paid: Výplata mezd
Settled with the head office: Vyrovnání s centrálou
Sales within the group: Prodej uvnitř skupiny
Machining: Obrobna
Assembly: Montáž
Sales: Prodej
Office: Správa
Rowan Machine Care (made up): Opravna Jeřabina (smyšlená)
Alder Foundry (made up): Slévárna Olše (smyšlená)
Larch Castings (made up): Slévárna Modřín (smyšlená)
Hornbeam Steel (made up): Ocelárna Habr (smyšlená)
Juniper Metals (made up): Kovohuť Jalovec (smyšlená)
Linden Motors (made up): Motorárna Lípa (smyšlená)
Hazel Seals (made up): Gumárna Líska (smyšlená)
Poplar Power (made up): Elektrárna Topol (smyšlená)
Chestnut Estates (made up): Areál Kaštan (smyšlený)
Aspen Haulage (made up): Doprava Osika (smyšlená)
Maple Media (made up): Agentura Javor (smyšlená)
Otter Waterworks (made up): Vodárna Vydra (smyšlená)
Kingfisher Water (made up): Vodovod Ledňáček (smyšlený)
Beaver Irrigation (made up): Závlahy Bobr (smyšlené)
Heron Heating (made up): Teplárna Volavka (smyšlená)
Pike Chemicals (made up): Chemička Štika (smyšlená)
Crane Paper Mills (made up): Papírna Jeřáb (smyšlená)
Marten Breweries (made up): Pivovar Kuna (smyšlený)
Lynx Mining (made up): Důl Rys (smyšlený)
Stork Sewerage (made up): Čistírna Čáp (smyšlená)
Badger Dairies (made up): Mlékárna Jezevec (smyšlená)
Falcon Shipyard (made up): Loděnice Sokol (smyšlená)
Dipper Pools (made up): Bazény Skorec (smyšlené)
