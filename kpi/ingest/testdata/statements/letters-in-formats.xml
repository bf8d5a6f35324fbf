<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="a"><NumberFormat ss:Format="0\A"/></Style><Style ss:ID="e"><NumberFormat ss:Format="0&quot;E&quot;"/></Style></Styles>
<Worksheet ss:Name="Forecast"><Table>
<Row><Cell><Data ss:Type="String">Income statement</Data></Cell><Cell ss:StyleID="a"><Data ss:Type="Number">2023</Data></Cell><Cell ss:StyleID="a"><Data ss:Type="Number">2024</Data></Cell><Cell ss:StyleID="e"><Data ss:Type="Number">2025</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Revenue</Data></Cell><Cell><Data ss:Type="Number">8120</Data></Cell><Cell><Data ss:Type="Number">8935</Data></Cell><Cell><Data ss:Type="Number">9800</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Cost of sales</Data></Cell><Cell><Data ss:Type="Number">5240</Data></Cell><Cell><Data ss:Type="Number">5710</Data></Cell><Cell><Data ss:Type="Number">6200</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Net income</Data></Cell><Cell><Data ss:Type="Number">2880</Data></Cell><Cell><Data ss:Type="Number">3225</Data></Cell><Cell><Data ss:Type="Number">3600</Data></Cell></Row>
</Table></Worksheet>
</Workbook>
