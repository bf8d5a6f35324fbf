# The tags of SEC company facts, US GAAP first and IFRS after. The tag is chosen for each period.
name: SEC company facts
statements:
  - optional:
      - {rows: [InventoryNet, ShortTermInvestments, MinorityInterest], whole: Assets + AssetsCurrent | Assets + CurrentAssets}
    items:
      - total_assets = Assets
      - current_assets = AssetsCurrent | CurrentAssets
      - fixed_assets = Assets - AssetsCurrent | Assets - CurrentAssets
      - tangible_assets = PropertyPlantAndEquipmentNet | PropertyPlantAndEquipment |
        PropertyPlantAndEquipmentAndFinanceLeaseRightOfUseAssetAfterAccumulatedDepreciationAndAmortization
      - intangible_assets = IntangibleAssetsNetIncludingGoodwill | IntangibleAssetsAndGoodwill | Goodwill? + IntangibleAssetsNetExcludingGoodwill |
        Goodwill? + FiniteLivedIntangibleAssetsNet? + IntangibleAssetsOtherThanGoodwill?
      - inventory = Inventories | InventoryNetOfAllowancesCustomerAdvancesAndProgressBillings + !InventoryNet |
        RetailRelatedInventoryMerchandise + !InventoryNet | EnergyRelatedInventory + !InventoryNet | AirlineRelatedInventoryNet + !InventoryNet |
        InventoryRealEstate + !InventoryNet | InventoryGross - InventoryValuationReserves? - InventoryLIFOReserve? + !InventoryNet |
        FIFOInventoryAmount - InventoryLIFOReserve? + !InventoryNet |
        InventoryFinishedGoodsNetOfReserves? + InventoryWorkInProcessNetOfReserves? + InventoryRawMaterialsNetOfReserves? + InventoryRawMaterialsAndSuppliesNetOfReserves? + !InventoryNet |
        InventoryFinishedGoods + InventoryWorkInProcess? + InventoryRawMaterials? + InventoryRawMaterialsAndSupplies? - InventoryValuationReserves? + !InventoryNet |
        InventoryNet
      - trade_receivables = AccountsReceivableNetCurrent | CurrentTradeReceivables
      - receivables_short = ReceivablesNetCurrent | TradeAndOtherCurrentReceivables | AccountsNotesAndLoansReceivableNetCurrent |
        AccountsAndOtherReceivablesNetCurrent | AccountsReceivableNetCurrent | CurrentTradeReceivables
      - cash = CashAndCashEquivalentsAtCarryingValue | CashAndCashEquivalents | Cash |
        CashCashEquivalentsRestrictedCashAndRestrictedCashEquivalents - RestrictedCashAndCashEquivalents + ~Assets |
        CashCashEquivalentsRestrictedCashAndRestrictedCashEquivalents - RestrictedCash + ~Assets |
        CashCashEquivalentsRestrictedCashAndRestrictedCashEquivalents - RestrictedCashCurrent? - RestrictedCashNoncurrent? -
        RestrictedCashAndCashEquivalentsAtCarryingValue? - RestrictedCashAndCashEquivalentsNoncurrent? + ~Assets
      - short_term_securities = MarketableSecuritiesCurrent + !ShortTermInvestments | AvailableForSaleSecuritiesDebtSecuritiesCurrent + !ShortTermInvestments |
        AvailableForSaleSecuritiesCurrent + !ShortTermInvestments | OtherShortTermInvestments + !ShortTermInvestments |
        HeldToMaturitySecuritiesCurrent + !ShortTermInvestments | CurrentInvestments | ShortTermInvestments
      - equity = StockholdersEquity | EquityAttributableToOwnersOfParent |
        StockholdersEquityIncludingPortionAttributableToNoncontrollingInterest - MinorityInterest? | Equity - NoncontrollingInterests?
      - minority_interest = NoncontrollingInterests | MinorityInterest
      - share_capital = CommonStockValue | IssuedCapital
      - retained_earnings = RetainedEarningsAccumulatedDeficit | RetainedEarnings
      - total_liabilities = Liabilities
      - current_liabilities = LiabilitiesCurrent | CurrentLiabilities
      - trade_payables = AccountsPayableCurrent | AccountsPayableTradeCurrent | TradeAndOtherCurrentPayablesToTradeSuppliers
      - debt_short = DebtCurrent | ShortTermBorrowings + LongTermDebtCurrent | ShortTermBorrowings + LongTermDebtAndCapitalLeaseObligationsCurrent? |
        LongTermDebtCurrent + CommercialPaper? |
        LongTermDebtAndCapitalLeaseObligationsCurrent? + ConvertibleDebtCurrent? + ConvertibleNotesPayableCurrent? + CommercialPaper? | NotesPayableCurrent? + LinesOfCreditCurrent? |
        CurrentBorrowingsAndCurrentPortionOfNoncurrentBorrowings | ShorttermBorrowings? + CurrentPortionOfLongtermBorrowings?
      - debt_long = LongTermDebtNoncurrent | LongTermDebtAndCapitalLeaseObligations | LongTermDebt - LongTermDebtCurrent? |
        ConvertibleDebtNoncurrent? + ConvertibleLongTermNotesPayable? + LongTermNotesPayable? + LongTermLineOfCredit? |
        NoncurrentPortionOfNoncurrentBorrowings | Borrowings - ShorttermBorrowings? - CurrentPortionOfLongtermBorrowings? | LongtermBorrowings
      - shares = CommonStockSharesOutstanding | NumberOfSharesOutstanding

      - sales = Revenues | RevenueFromContractWithCustomerExcludingAssessedTax | RevenueFromContractWithCustomerIncludingAssessedTax |
        SalesRevenueNet | SalesRevenueGoodsNet? + SalesRevenueServicesNet? | RevenuesNetOfInterestExpense | Revenue | RevenueFromContractsWithCustomers
      - cost_of_sales = CostOfRevenue | CostOfGoodsAndServicesSold | CostOfGoodsSold? + CostOfServices? | CostOfSales |
        CostOfGoodsAndServiceExcludingDepreciationDepletionAndAmortization
      - personnel_costs = LaborAndRelatedExpense | EmployeeBenefitsExpense
      - depreciation = DepreciationDepletionAndAmortization | DepreciationAndAmortization | DepreciationAmortizationAndAccretionNet |
        Depreciation + AmortizationOfIntangibleAssets? | DepreciationAndAmortisationExpense | AdjustmentsForDepreciationAndAmortisationExpense |
        DepreciationExpense + AmortisationExpense?
      - operating_profit = OperatingIncomeLoss | ProfitLossFromOperatingActivities
      - interest_income = InvestmentIncomeInterest | RevenueFromInterest | FinanceIncome
      - interest_expense = InterestExpense | InterestExpenseNonoperating | InterestExpenseDebt | InterestAndDebtExpense | FinanceCosts
      - ebt = IncomeLossFromContinuingOperationsBeforeIncomeTaxesExtraordinaryItemsNoncontrollingInterest |
        IncomeLossFromContinuingOperationsBeforeIncomeTaxesMinorityInterestAndIncomeLossFromEquityMethodInvestments | ProfitLossBeforeTax
      - income_tax = IncomeTaxExpenseBenefit | IncomeTaxExpenseContinuingOperations
      - net_income = NetIncomeLoss | ProfitLossAttributableToOwnersOfParent |
        ProfitLoss - NetIncomeLossAttributableToNoncontrollingInterest? - ProfitLossAttributableToNoncontrollingInterests?
      - operating_cash_flow = NetCashProvidedByUsedInOperatingActivities | NetCashProvidedByUsedInOperatingActivitiesContinuingOperations |
        CashFlowsFromUsedInOperatingActivities | CashFlowsFromUsedInOperations
      - capex = PaymentsToAcquirePropertyPlantAndEquipment | PaymentsToAcquireProductiveAssets |
        PurchaseOfPropertyPlantAndEquipmentClassifiedAsInvestingActivities
      - dividends = PaymentsOfDividends | PaymentsOfDividendsCommonStock | PaymentsOfOrdinaryDividends | DividendsPaidClassifiedAsFinancingActivities | DividendsPaid
