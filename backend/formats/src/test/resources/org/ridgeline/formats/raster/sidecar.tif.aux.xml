<PAMDataset><PAMRasterBand band="1"><NoDataValue>4.9E+01</NoDataValue></PAMRasterBand></PAMDataset>
