# Thousands of forecasts, which the sanitizers would take minutes over.
if(NOT RPAT_SANITIZE)
  add_test(NAME assessment-calibration COMMAND assessment_tests "[calibration]" --warn NoTests)
endif()
