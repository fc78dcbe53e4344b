"""Link performance: launch power, reach and a real system."""
