"""The SQF quote port."""
