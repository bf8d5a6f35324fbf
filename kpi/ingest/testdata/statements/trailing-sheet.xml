<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Worksheet ss:Name="Income-Quarterly"><Table>
<Row><Cell><Data ss:Type="String">Date</Data></Cell><Cell><Data ss:Type="String">2024-12-31</Data></Cell><Cell><Data ss:Type="String">2024-09-30</Data></Cell><Cell><Data ss:Type="String">2024-06-30</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Revenue</Data></Cell><Cell><Data ss:Type="Number">2410</Data></Cell><Cell><Data ss:Type="Number">2275</Data></Cell><Cell><Data ss:Type="Number">2130</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Cost of revenue</Data></Cell><Cell><Data ss:Type="Number">1515</Data></Cell><Cell><Data ss:Type="Number">1440</Data></Cell><Cell><Data ss:Type="Number">1365</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Net income</Data></Cell><Cell><Data ss:Type="Number">895</Data></Cell><Cell><Data ss:Type="Number">835</Data></Cell><Cell><Data ss:Type="Number">765</Data></Cell></Row>
</Table></Worksheet>
<Worksheet ss:Name="Income-TTM"><Table>
<Row><Cell><Data ss:Type="String">Date</Data></Cell><Cell><Data ss:Type="String">2024-12-31</Data></Cell><Cell><Data ss:Type="String">2024-09-30</Data></Cell><Cell><Data ss:Type="String">2024-06-30</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Revenue</Data></Cell><Cell><Data ss:Type="Number">8830</Data></Cell><Cell><Data ss:Type="Number">8515</Data></Cell><Cell><Data ss:Type="Number">8240</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Cost of revenue</Data></Cell><Cell><Data ss:Type="Number">5610</Data></Cell><Cell><Data ss:Type="Number">5430</Data></Cell><Cell><Data ss:Type="Number">5275</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Net income</Data></Cell><Cell><Data ss:Type="Number">3220</Data></Cell><Cell><Data ss:Type="Number">3085</Data></Cell><Cell><Data ss:Type="Number">2965</Data></Cell></Row>
</Table></Worksheet>
</Workbook>
