"""Word lengths and budgets against cost."""
