<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Worksheet ss:Name="Chart"><Table>
<Row><Cell><Data ss:Type="String">Amounts in thousands</Data></Cell></Row>
<Row><Cell><Data ss:Type="String"></Data></Cell><Cell><Data ss:Type="Number">2022</Data></Cell><Cell><Data ss:Type="Number">2023</Data></Cell><Cell><Data ss:Type="Number">2024</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Turnover shown</Data></Cell><Cell><Data ss:Type="Number">7215</Data></Cell><Cell><Data ss:Type="Number">7840</Data></Cell><Cell><Data ss:Type="Number">8365</Data></Cell></Row>
</Table></Worksheet>
<Worksheet ss:Name="Income"><Table>
<Row><Cell><Data ss:Type="String"></Data></Cell><Cell><Data ss:Type="Number">2022</Data></Cell><Cell><Data ss:Type="Number">2023</Data></Cell><Cell><Data ss:Type="Number">2024</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Revenue</Data></Cell><Cell><Data ss:Type="Number">7215</Data></Cell><Cell><Data ss:Type="Number">7840</Data></Cell><Cell><Data ss:Type="Number">8365</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Cost of sales</Data></Cell><Cell><Data ss:Type="Number">4130</Data></Cell><Cell><Data ss:Type="Number">4455</Data></Cell><Cell><Data ss:Type="Number">4790</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Net income</Data></Cell><Cell><Data ss:Type="Number">3085</Data></Cell><Cell><Data ss:Type="Number">3385</Data></Cell><Cell><Data ss:Type="Number">3575</Data></Cell></Row>
</Table></Worksheet>
<Worksheet ss:Name="Balance"><Table>
<Row><Cell><Data ss:Type="String"></Data></Cell><Cell><Data ss:Type="Number">2022</Data></Cell><Cell><Data ss:Type="Number">2023</Data></Cell><Cell><Data ss:Type="Number">2024</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Cash</Data></Cell><Cell><Data ss:Type="Number">1215</Data></Cell><Cell><Data ss:Type="Number">1430</Data></Cell><Cell><Data ss:Type="Number">1675</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Inventory</Data></Cell><Cell><Data ss:Type="Number">2340</Data></Cell><Cell><Data ss:Type="Number">2515</Data></Cell><Cell><Data ss:Type="Number">2460</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Total assets</Data></Cell><Cell><Data ss:Type="Number">3555</Data></Cell><Cell><Data ss:Type="Number">3945</Data></Cell><Cell><Data ss:Type="Number">4135</Data></Cell></Row>
</Table></Worksheet>
</Workbook>
