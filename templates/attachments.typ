<# What the PDF carries. #>
<% for file in attachments %>
#pdf.attach(<< file.attachment | str >>, mime-type: << file.mime | str >>,
  description: << word("trace." ~ file.role) | str >>,
  relationship: << {"case": "source", "file": "source", "results": "data", "manifest": "supplement"}[file.role]
    | str >>)
<% endfor %>
