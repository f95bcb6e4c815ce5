# Works that the text may cite, as [cite: key] or [author: key]. Only those cited are listed in a report.
# A site's copy adds its own.

agec2004: { authors: AGEC, year: 2004, details: "Reports on Derrybrien Windfarm: Final Report on Landslide of October 2003. Unpublished report for ESBI." }
bromhead1986: { authors: Bromhead, year: 1986, details: "The Stability of Slopes. Blackie." }
bs6031: { authors: BSI, year: 1981, details: "BS 6031:1981, Code of Practice for Earthworks. British Standards Institution. This edition is withdrawn, superseded by BS 6031:2009." }
carling1986: { authors: Carling, year: 1986, details: "Peat slides in Teesdale and Weardale, Northern Pennines, July 1983: description and failure mechanisms. Earth Surface Processes and Landforms, 11." }
clayton2001: { authors: Clayton, year: 2001, details: "Managing Geotechnical Risk. Institution of Civil Engineers." }
dykes2006: { authors: Dykes and Kirk, year: 2006, details: "Slope instability and mass movements in peat deposits. In Peatlands: Evolution and Records of Environmental and Climate Changes. Elsevier, 377–406." }
evans2007: { authors: Evans and Warburton, year: 2007, details: "Geomorphology of Upland Peat: Erosion, Form and Landscape Change. Blackwell." }
farrell1998: { authors: Farrell and Hebib, year: 1998, details: "The determination of the geotechnical parameters of organic soils. Proceedings of the International Symposium on Problematic Soils, Sendai." }
hanrahan1967: { authors: Hanrahan et al., year: 1967, details: "Shear strength of peat. Proceedings of the Geotechnical Conference, Oslo, 1." }
hendry2012: { authors: Hendry et al., year: 2012, details: "Effect of fibre content and structure on anisotropic elastic stiffness and shear strength of peat. Canadian Geotechnical Journal, 49." }
horn1981: { authors: Horn, year: 1981, details: "Hill shading and the reflectance map. Proceedings of the IEEE, 69(1), 14–47." }
bishop1955: { authors: Bishop, year: 1955, details: "The use of the slip circle in the stability analysis of slopes. Géotechnique, 5(1), 7–17." }
spencer1967: { authors: Spencer, year: 1967, details: "A method of analysis of the stability of embankments assuming parallel inter-slice forces. Géotechnique, 17(1), 11–26." }
zevenbergen1987: { authors: Zevenbergen and Thorne, year: 1987, details: "Quantitative analysis of land surface topography. Earth Surface Processes and Landforms, 12(1), 47–56." }
hungr1985: { authors: Hungr and Evans, year: 1985, details: "An example of a peat flow near Prince Rupert, British Columbia. Canadian Geotechnical Journal, 22." }
ireland2019: { authors: Government of Ireland, year: 2019, details: "Draft Revised Wind Energy Development Guidelines. Department of Housing, Planning and Local Government." }
komatsu2011: { authors: Komatsu et al., year: 2011, details: "Ring shear test on peat. Proceedings of the 21st International Offshore and Polar Engineering Conference." }
landva1980: { authors: Landva, year: 1980, details: "Vane testing in peat. Canadian Geotechnical Journal, 17." }
macculloch2005: { authors: MacCulloch, year: 2006, details: "Guidelines for the Risk Management of Peat Slips on the Construction of Low Volume/Low Cost Roads over Peat. ROADEX II. Forestry Civil Engineering, Forestry Commission, Scotland." }
matheron1963: { authors: Matheron, year: 1963, details: "Principles of geostatistics. Economic Geology, 58(8), 1246–1266." }
mcgeever1988: { authors: McGeever and Farrell, year: 1988, details: "The shear strength of an organic silt. Proceedings of the 2nd Baltic Conference on Soil Mechanics and Foundation Engineering, Tallinn." }
mills2002: { authors: Mills, year: 2002, details: "Peat Slides: Morphology, Mechanisms and Recovery. PhD thesis, University of Durham." }
nayak2008: { authors: Nayak et al., year: 2008, details: "Calculating Carbon Savings from Wind Farms on Scottish Peat Lands: A New Approach. Scottish Government." }
okelly2013: { authors: O’Kelly and Zhang, year: 2013, details: "Consolidated-drained triaxial compression testing of peat. Geotechnical Testing Journal, 36(3)." }
rowe1984: { authors: Rowe et al., year: 1984, details: "Analysis of a geotextile-reinforced embankment constructed on peat. Canadian Geotechnical Journal, 21." }
rowe1996: { authors: Rowe and Mylleville, year: 1996, details: "A geogrid reinforced embankment on peat over organic silt: a case history. Canadian Geotechnical Journal, 33." }
scotland2017: { authors: Scottish Government, year: 2017, details: "Peat Landslide Hazard and Risk Assessments: Best Practice Guide for Proposed Electricity Generation Developments, 2nd edition. Prepared for the Energy Consents Unit." }
sepa2017: { authors: SEPA, year: 2017, details: "Developments on Peat and Off-Site Uses of Waste Peat. Scottish Environment Protection Agency." }
sibson1981: { authors: Sibson, year: 1981, details: "A brief description of natural neighbour interpolation. In Interpreting Multivariate Data. Wiley, 21–36." }
skempton1957: { authors: Skempton and DeLory, year: 1957, details: "Stability of natural slopes in London Clay. Proceedings of the 4th International Conference on Soil Mechanics and Foundation Engineering, London, 2, 378–381." }
warburton2003: { authors: Warburton et al., year: 2003, details: "Anatomy of a Pennine peat slide, northern England. Earth Surface Processes and Landforms, 28." }
zwanenburg2012: { authors: Zwanenburg et al., year: 2012, details: "Failure of a trial embankment on peat in Booneschans, the Netherlands. Géotechnique, 62(6), 479–490." }
